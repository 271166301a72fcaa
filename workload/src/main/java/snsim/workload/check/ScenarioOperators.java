package snsim.workload.check;

import java.util.List;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;
import snsim.workload.hocon.Key;
import snsim.workload.scenario.Operator;
import snsim.workload.scenario.Scenario;
import snsim.workload.setting.KeyDeclaration;
import snsim.workload.setting.SettingRecords;
import snsim.workload.setting.ValueShape;

/** Finds the operators of every query, each with its path in the scenario. */
final class ScenarioOperators {
  private ScenarioOperators() {}

  /** Visits every operator, an operator before its inputs. */
  static void forEach(Scenario scenario, BiConsumer<Key, Operator> visitor) {
    scenario
        .workload()
        .forEach((name, each) -> visit(each.query(), Key.of("workload", name, "query"), visitor));
  }

  private static void visit(@Nullable Object value, Key key, BiConsumer<Key, Operator> visitor) {
    if (value instanceof List<?> list) {
      for (int i = 0; i < list.size(); i++) {
        visit(list.get(i), key.child(i), visitor);
      }
    } else if (value instanceof Operator operator) {
      Key own = key.child(KeyDeclaration.kebab(operator.getClass().getSimpleName()));
      visitor.accept(own, operator);
      visitComponents(operator, own, visitor);
    } else if (value != null && ValueShape.of(value.getClass()) instanceof ValueShape.Fields) {
      visitComponents(value, key, visitor);
    }
  }

  private static void visitComponents(Object record, Key key, BiConsumer<Key, Operator> visitor) {
    for (KeyDeclaration declared : KeyDeclaration.of(record.getClass())) {
      visit(
          SettingRecords.get(record, declared.component()),
          declared.setting().inline() ? key : key.child(declared.key()),
          visitor);
    }
  }
}
