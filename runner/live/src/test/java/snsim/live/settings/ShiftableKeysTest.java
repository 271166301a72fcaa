package snsim.live.settings;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import snsim.control.registry.Policies;
import snsim.kernel.Time;
import snsim.workload.hocon.HoconWriter;
import snsim.workload.reader.Study;
import snsim.workload.scenario.Scenario;

class ShiftableKeysTest {
  private static final Policies POLICIES = Policies.builtIn();
  private static final Study STUDY =
      POLICIES
          .reader()
          .readText(
              """
              machine { nodes = 4, groups.slow { from = 1, to = 2, disks.speed = 25% } }
              database.t { tuples = 2000, indexes = [unclustered] }
              control.settings.serial.limit = 3
              workload {
                "a b" { arrivals.rate = 2.5, steps = [{ cpu = 1.5ms }, { delay = 2s, node = 1 }] }
                updates { arrivals { terminals = 3, think-time = 250ms }, priority.cpu = 2 }
                updates.transaction { relation = t, selects = 2, updates = 1 }
                joins { arrivals { rate-per-node = 0.1, nodes = slow }, query.result = store }
                joins.query.join { inner.scan { relation = t, selectivity = 1% }, degree = 2 }
                joins.query.join.outer.sort.input.scan.relation = t
              }
              """,
              "test", List.of());
  private static final Scenario SCENARIO = STUDY.points().get(0).scenario();
  private static final List<OfferedKey> KEYS = ShiftableKeys.of(SCENARIO, POLICIES);

  @Test
  void theKeysThatCanShiftAreOfferedWithTheirPresentValuesAndNoOthers() {
    Map<String, String> values =
        KEYS.stream().collect(Collectors.toMap(each -> each.key().toString(), OfferedKey::value));

    assertThat(values)
        .containsEntry("workload.\"a b\".arrivals.rate", "2.5")
        .containsEntry("workload.\"a b\".arrivals.terminals", "")
        .containsEntry("workload.\"a b\".steps.0.cpu", "1.5ms")
        .containsEntry("workload.updates.arrivals.think-time", "250ms")
        .containsEntry("workload.joins.query.join.inner.scan.selectivity", "1%")
        .containsEntry("workload.joins.query.governor.time-limit", "")
        .containsEntry("machine.memory", "400KiB")
        .containsEntry("machine.groups.slow.disks.speed", "25%")
        .containsEntry("control.settings.serial.limit", "3")
        .doesNotContainKeys("seed", "run.duration", "machine.nodes", "database.t.tuples");
  }

  @Test
  void shiftingEveryKeyToItsPresentValueChangesNothing() {
    List<String> sets =
        KEYS.stream()
            .filter(each -> !each.value().isEmpty())
            .filter(each -> !each.key().toString().startsWith("control.settings"))
            .map(ShiftableKeysTest::unchanged)
            .toList();

    assertThat(sets).hasSizeGreaterThan(100);
    assertThat(shifted(sets)).isEqualTo(SCENARIO);
  }

  @Test
  void aClassThatIsAddedFromAnothersDefinitionIsItsEqual() {
    for (String name : SCENARIO.classNames()) {
      String definition = SettingText.file(SCENARIO.workloadClass(name));

      assertThat(shifted(List.of("workload.copy={\n" + definition + "\n}")).workloadClass("copy"))
          .isEqualTo(SCENARIO.workloadClass(name));
    }
    assertThat(SettingText.file(SCENARIO.workloadClass("a b")))
        .as("without the defaults")
        .isEqualToIgnoringWhitespace(
            "arrivals { rate = 2.5 } steps = [{ cpu = 1.5ms }, { delay = 2s, node = 1 }]");
  }

  private static String unchanged(OfferedKey offered) {
    String value = offered.value();
    return offered.key() + "=" + (offered.choices().isEmpty() ? value : HoconWriter.text(value));
  }

  private static Scenario shifted(List<String> sets) {
    return STUDY.draft().setAll(sets).buildAsShift(Time.SECOND).points().get(0).lastScenario();
  }
}
