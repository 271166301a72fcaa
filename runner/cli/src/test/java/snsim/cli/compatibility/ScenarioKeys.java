package snsim.cli.compatibility;

import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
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

  /** A key's declaration, the type of one value of it, and whether a shift may change it. */
  record Key(KeyDeclaration declared, Class<?> type, boolean shifts) {}

  private ScenarioKeys() {}

  /** Returns the keys by their paths. */
  static Map<String, Key> all() {
    ScenarioKeys found = new ScenarioKeys();
    found.addFields(Scenario.class, "", KeyDeclaration.READ_AT_START);
    return found.keys;
  }

  private void addFields(Class<?> type, String prefix, @Nullable String enclosing) {
    for (KeyDeclaration declared : KeyDeclaration.of(type)) {
      String whyFixed = declared.whyFixed(enclosing);
      if (declared.setting().inline() && declared.shape() instanceof ValueShape.Fields inner) {
        addFields(inner.type(), prefix, whyFixed);
      } else {
        add(declared.shape(), declared, prefix + declared.key(), whyFixed);
      }
    }
  }

  private void add(
      ValueShape shape, KeyDeclaration declared, String path, @Nullable String whyFixed) {
    if (shape instanceof ValueShape.Fields fields) {
      addFields(fields.type(), path + ".", whyFixed);
    } else if (shape instanceof ValueShape.ListOf list) {
      add(list.element(), declared, path + ".N", whyFixed);
    } else if (shape instanceof ValueShape.Named named) {
      add(named.element(), declared, path + ".NAME", whyFixed);
    } else if (shape instanceof ValueShape.Leaf leaf) {
      keys.put(path, new Key(declared, leaf.type(), whyFixed == null));
    } else if (shape instanceof ValueShape.OneOf oneOf) {
      if (!declared.setting().inline()) {
        keys.put(path, new Key(declared, oneOf.type(), whyFixed == null));
      }
      oneOf.choices().forEach((name, type) -> addOperator(name, type, whyFixed));
    }
  }

  private void addOperator(String name, Class<?> type, @Nullable String whyFixed) {
    if (operators.putIfAbsent(name, type) == null) {
      addFields(type, name + ".", whyFixed);
    }
  }
}
