package snsim.cli.compatibility;

import java.util.LinkedHashMap;
import java.util.Map;
import snsim.workload.scenario.Scenario;
import snsim.workload.setting.Declaration;
import snsim.workload.setting.Shape;

/**
 * Finds every key that takes a value. {@code NAME} stands for a name of the user's and {@code N}
 * for a place in a list. An operator can stand at any depth, so its keys start with its own name.
 */
final class ScenarioKeys {
  private final Map<String, Key> keys = new LinkedHashMap<>();
  private final Map<String, Class<?>> operators = new LinkedHashMap<>();

  /** A key's declaration, and the type of one value of it. */
  record Key(Declaration declared, Class<?> type) {}

  private ScenarioKeys() {}

  /** Returns the keys by their paths. */
  static Map<String, Key> all() {
    ScenarioKeys found = new ScenarioKeys();
    found.addFields(Scenario.class, "");
    return found.keys;
  }

  private void addFields(Class<?> type, String prefix) {
    for (Declaration declared : Declaration.of(type)) {
      if (declared.setting().inline() && declared.shape() instanceof Shape.Fields inner) {
        addFields(inner.type(), prefix);
      } else {
        add(declared.shape(), declared, prefix + declared.key());
      }
    }
  }

  private void add(Shape shape, Declaration declared, String path) {
    if (shape instanceof Shape.Fields fields) {
      addFields(fields.type(), path + ".");
    } else if (shape instanceof Shape.ListOf list) {
      add(list.element(), declared, path + ".N");
    } else if (shape instanceof Shape.Named named) {
      add(named.element(), declared, path + ".NAME");
    } else if (shape instanceof Shape.Leaf leaf) {
      keys.put(path, new Key(declared, leaf.type()));
    } else if (shape instanceof Shape.OneOf oneOf) {
      if (!declared.setting().inline()) {
        keys.put(path, new Key(declared, oneOf.type()));
      }
      oneOf.choices().forEach(this::addOperator);
    }
  }

  private void addOperator(String name, Class<?> type) {
    if (operators.putIfAbsent(name, type) == null) {
      addFields(type, name + ".");
    }
  }
}
