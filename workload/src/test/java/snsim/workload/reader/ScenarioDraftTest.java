package snsim.workload.reader;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static snsim.workload.reader.Readings.JOBS;

import java.util.List;
import org.junit.jupiter.api.Test;
import snsim.workload.hocon.Key;
import snsim.workload.input.BadInputException;
import snsim.workload.scenario.Scenario;

class ScenarioDraftTest {
  private static final Key NODES = Key.of("machine", "nodes");

  @Test
  void aDerivedStudyIsWhatTheSameOverrideOfItsTextGives() {
    Study study = Scenarios.study(JOBS + "sweep.seed = [1, 2]\nmachine.nodes = 2");

    Study derived = study.draft().set(NODES, "6").build();

    assertThat(derived.points())
        .extracting(point -> point.scenario().machine().nodes())
        .containsExactly(6, 6);
    Readings.assertSame(derived, Scenarios.study(study.text(), "machine.nodes=6"));
    assertThat(study.points().get(0).scenario().machine().nodes()).isEqualTo(2);
  }

  @Test
  void aChangeWinsOverTheVariantsOfASweep() {
    Study study =
        Scenarios.study(
            JOBS + "sweep.variants.size { a { machine.nodes = 2 }, b { machine.nodes = 3 } }");
    assertThat(study.draft().set(NODES, "6").build().points())
        .extracting(point -> point.scenario().machine().nodes())
        .containsExactly(6, 6);
  }

  @Test
  void aPointsDraftHasThatPointsValuesAndNoSweep() {
    SweepPoint second =
        Scenarios.study(JOBS + "seed = 9\nsweep.machine.nodes = [2, 3]").points().get(1);

    Study derived = second.draft().unset(Key.of("seed")).build();

    assertThat(derived.points()).hasSize(1);
    assertThat(derived.points().get(0).scenario().machine().nodes()).isEqualTo(3);
    assertThat(derived.points().get(0).scenario().seed()).isEqualTo(1);
  }

  @Test
  void namesAndValuesNeedNoQuoting() {
    Study study = Scenarios.study(JOBS.replace("jobs", "\"a.b = c\""));

    Scenario derived =
        study
            .draft()
            .set(Key.of("name"), "${x} # y")
            .set(Key.of("workload", "a.b = c", "arrivals", "rate"), "3")
            .build()
            .points()
            .get(0)
            .scenario();

    assertThat(derived.name()).isEqualTo("${x} # y");
    assertThat(derived.workloadClass("a.b = c").arrivals().rate()).isEqualTo(3);
  }

  @Test
  void aDerivedStudyIsCheckedByTheReaderOfTheOriginalAndSharesItsTraces() {
    Study study =
        new ScenarioReader(kind -> List.of("fcfs", "available", "opt-io-djp"))
            .readText(JOBS, "jobs.conf", List.of());

    assertThatThrownBy(() -> study.draft().set(Key.of("control", "join-policy"), "other").build())
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("there is no join policy \"other\"");
    assertThatThrownBy(() -> study.draft().set(NODES, "6").buildAsShift(1))
        .hasMessageContaining("machine.nodes: a shift cannot change this");
    assertThatThrownBy(() -> study.draft().setAll(List.of("seed")))
        .hasMessage("--set seed: expected KEY=VALUE");
    assertThat(study.draft().set(NODES, "6").build().traces()).isSameAs(study.traces());
  }
}
