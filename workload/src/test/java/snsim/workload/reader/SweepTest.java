package snsim.workload.reader;

import static org.assertj.core.api.Assertions.assertThat;
import static snsim.workload.reader.Readings.JOBS;
import static snsim.workload.reader.Readings.mistakes;
import static snsim.workload.reader.Readings.roundTripped;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SweepTest {
  private static List<String> parameters(Study study) {
    return study.points().stream().map(point -> point.parameters().toString()).toList();
  }

  @Test
  void everyCombinationRunsInTheOrderWrittenWithTheLastKeyFastest() {
    Study study =
        roundTripped(
            JOBS
                + "sweep { \"machine.nodes\" = [10, 20], Control.Join-Policy = [DJP-LUM, min-io] }");

    assertThat(parameters(study))
        .containsExactly(
            "{machine.nodes=10, control.join-policy=djp-lum}",
                "{machine.nodes=10, control.join-policy=min-io}",
            "{machine.nodes=20, control.join-policy=djp-lum}",
                "{machine.nodes=20, control.join-policy=min-io}");
    assertThat(study.points().get(2).parameters()).containsEntry("machine.nodes", 20L);
    assertThat(study.points().get(2).scenario().machine().nodes()).isEqualTo(20);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      machine.nodes { from = 1, to = 10, factor = 2 } | 1 2 4 8
      machine.nodes { from = 30, to = 10, step = -10 } | 30 20 10
      workload.jobs.arrivals.rate { from = 0.1, to = 0.3, step = 0.1 } | 0.1 0.2 0.3
      workload.jobs.steps.0.cpu { from = 500us, to = 1.5ms, step = 0.5ms } | 500us 1ms 1.5ms
      machine.cpu.speed { from = 25%, to = 50%, step = 25% } | 0.25 0.5
      machine.memory { from = 1MiB, to = 4MiB, factor = 2 } | 1MiB 2MiB 4MiB
      """)
  void aRangeIsExactAndIncludesItsEnd(String range, String values) {
    Study study = roundTripped(JOBS + "sweep { " + range + " }");

    assertThat(
            study.points().stream()
                .flatMap(point -> point.parameters().values().stream())
                .map(String::valueOf))
        .containsExactly(values.split(" ", -1));
  }

  @Test
  void keysMoveTogetherAndVariantsGoByName() {
    Study study =
        roundTripped(
            JOBS
                + """
        sweep {
          together { machine.nodes = [1, 2], "workload.jobs.arrivals.rate" = [5, 10] }
          variants.cpu { slow {}, fast { machine.cpu { mips = 40, count = 2 } } }
        }
        """);

    assertThat(parameters(study))
        .hasSize(4)
        .last()
        .isEqualTo("{machine.nodes=2, workload.jobs.arrivals.rate=10, cpu=fast}");
    assertThat(study.points())
        .extracting(point -> point.scenario().machine().cpu().mips())
        .containsExactly(20.0, 40.0, 20.0, 40.0);
  }

  @Test
  void aVariantCanTakeAKeyAway() {
    Study study =
        roundTripped(
            JOBS
                + "sweep.variants.load { open {}, closed { workload.jobs.arrivals { rate = null, terminals = 3 } } }");

    assertThat(study.points())
        .extracting(point -> point.scenario().workloadClass("jobs").arrivals().open())
        .containsExactly(true, false);
  }

  @Test
  void anOverrideWinsOverTheSweepAndItsVariants() {
    Study study =
        roundTripped(
            JOBS
                + "sweep { machine.nodes = [1, 2], variants.v { a { seed = 5 }, b { seed = 6 } } }",
            "machine.nodes=7",
            "seed=9");

    assertThat(parameters(study)).containsExactly("{v=a}", "{v=b}");
    assertThat(study.points())
        .allMatch(point -> point.scenario().machine().nodes() == 7 && point.scenario().seed() == 9);
    assertThat(study.warnings()).singleElement().asString().contains("replaces the sweep");
  }

  @Test
  void anOverrideCanChangeOrDropTheSweep() {
    String text = JOBS + "sweep { \"machine.nodes\" = [1, 2] }";

    assertThat(parameters(roundTripped(text, "sweep.machine.nodes=[3]")))
        .containsExactly("{machine.nodes=3}");
    assertThat(parameters(roundTripped(text, "sweep=null"))).containsExactly("{}");
  }

  @Test
  void aMistakeAtSomePointsNamesTheFirst() {
    assertThat(mistakes(JOBS + "machine.groups.g.to = 4\nsweep.machine.nodes = [2, 4]"))
        .singleElement()
        .asString()
        .startsWith("scenario:2:")
        .endsWith("(at the point machine.nodes = 2)");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      "machine.node" = [1, 2] | did you mean nodes?
      seed = [] | at least one value
      seed = 3 | expected a list of values, or a range
      seed { from = 1, to = 5, step = 0 } | never leads
      seed { from = 1, to = 5, step = -1 } | never leads
      seed { from = 1, to = 1e9, step = 1 } | limit of 10000
      seed { from = 1, to = 5000, step = 1 }, machine.nodes = [1, 2, 3] | 15000 points
      together { seed = [1, 2], machine.nodes = [1] } | 2 for seed, 1 for machine.nodes
      seed = [1], together { seed = [1, 2], machine.nodes = [1, 2] } | swept twice
      """)
  void aBadSweepNamesItsCause(String sweep, String cause) {
    assertThat(mistakes(JOBS + "sweep { " + sweep + " }"))
        .singleElement()
        .asString()
        .startsWith("scenario:2:")
        .contains(cause);
  }
}
