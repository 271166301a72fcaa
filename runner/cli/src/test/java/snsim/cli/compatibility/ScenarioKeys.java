package snsim.cli.compatibility;

import java.util.LinkedHashMap;
import java.util.Map;
import snsim.workload.scenario.Scenario;
import snsim.workload.setting.KeyDeclaration;
import snsim.workload.setting.ValueShape;

/**
 * Finds every key that takes a value. {@code NAME} stands for a name of the user's and {@code N}
 * for a place in a list. An operator can stand at any depth, so its keys start with its own name.
 */
final class ScenarioKeys {
  private final Map<String, Key> keys = new LinkedHashMap<>();
  private final Map<String, Class<?>> operators = new LinkedHashMap<>();

  /** A key's declaration, and the type of one value of it. */
  record Key(KeyDeclaration declared, Class<?> type) {}

  private ScenarioKeys() {}

  /** Returns the keys by their paths. */
  static Map<String, Key> all() {
    ScenarioKeys found = new ScenarioKeys();
    found.addFields(Scenario.class, "");
    return found.keys;
  }

  private void addFields(Class<?> type, String prefix) {
    for (KeyDeclaration declared : KeyDeclaration.of(type)) {
      if (declared.setting().inline() && declared.shape() instanceof ValueShape.Fields inner) {
        addFields(inner.type(), prefix);
      } else {
        add(declared.shape(), declared, prefix + declared.key());
      }
    }
  }

  private void add(ValueShape shape, KeyDeclaration declared, String path) {
    if (shape instanceof ValueShape.Fields fields) {
      addFields(fields.type(), path + ".");
    } else if (shape instanceof ValueShape.ListOf list) {
      add(list.element(), declared, path + ".N");
    } else if (shape instanceof ValueShape.Named named) {
      add(named.element(), declared, path + ".NAME");
    } else if (shape instanceof ValueShape.Leaf leaf) {
      keys.put(path, new Key(declared, leaf.type()));
    } else if (shape instanceof ValueShape.OneOf oneOf) {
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
