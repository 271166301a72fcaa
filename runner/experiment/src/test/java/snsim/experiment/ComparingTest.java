package snsim.experiment;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static snsim.experiment.TestStudies.QUEUE;
import static snsim.experiment.TestStudies.first;

import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicReference;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import snsim.experiment.results.Comparison;
import snsim.experiment.results.Estimate;
import snsim.experiment.results.Figure;
import snsim.experiment.results.Parameter;
import snsim.experiment.results.PointResult;
import snsim.experiment.results.Summary;
import snsim.experiment.run.LocalExecutor;
import snsim.experiment.run.RunExecutor;
import snsim.experiment.run.RunPlan;
import snsim.experiment.run.RunWatcher;
import snsim.workload.reader.Scenarios;
import snsim.workload.reader.Shift;
import snsim.workload.reader.Study;
import snsim.workload.scenario.WorkloadClass;

class ComparingTest {
  private static final String VARIANTS =
      QUEUE
          + """
      sweep {
        "workload.jobs.arrivals.rate" = [30, 50]
        variants.server {
          slow { workload.jobs.steps = [{ cpu = 10.1ms }] }
          fast {}
          twin { machine.disks.count = 3 }
          swamped { workload.jobs.steps = [{ cpu = 100ms }] }
        }
      }
      """;

  @ParameterizedTest
  @ValueSource(ints = {1, 4})
  void pairedDifferencesSeparateAlternativesWhoseOwnIntervalsOverlap(int replications) {
    Summary summary = TestStudies.run(VARIANTS, "run.replications=" + replications);
    assertThat(summary.comparisons())
        .extracting(each -> Parameter.label(each.at()))
        .containsExactly("workload.jobs.arrivals.rate=30", "workload.jobs.arrivals.rate=50");
    List<Comparison.Alternative> ranking = summary.comparisons().get(1).ranking();
    assertThat(ranking)
        .extracting(Comparison.Alternative::label)
        .containsExactly("fast", "twin", "slow", "swamped");
    assertThat(ranking.get(0).tiedWith()).containsExactly(ranking.get(1).point());
    Comparison.Alternative slow = ranking.get(2);
    assertThat(slow.tiedWith()).isEmpty();
    assertThat(slow.behindBest().mean())
        .isCloseTo(1 / (1 / 0.0101 - 50) - 0.02, withinPercentage(25))
        .isLessThan(first(summary.points().get(slow.point())).responseTime().ci95());
    assertThat(ranking.get(3).behindBest()).isEqualTo(Estimate.NONE);
  }

  @Test
  void theSummaryDoesNotDependOnTheNumberOfJobs() {
    Study study = Scenarios.study(VARIANTS, "run.replications=3", "run.duration=10s");
    assertThat(TestStudies.run(study, 5, RunWatcher.NONE))
        .usingRecursiveComparison()
        .withComparatorForType(Double::compare, Double.class)
        .isEqualTo(TestStudies.run(study, 1, RunWatcher.NONE));
  }

  @Test
  void replicationsDrawDifferentValues() {
    assertThat(first(TestStudies.point(QUEUE, "run.replications=2")).responseTime().ci95())
        .isPositive();
  }

  @Test
  void fairnessComparesEachClassWithItsOwnTimeAlone() {
    // The two take turns at the CPU, so both need 40 ms: 4 and 4/3 times their time alone.
    PointResult point =
        TestStudies.point(
            """
        run { warmup = 1s, duration = 20s, fairness = true }
        machine { nodes = 1, cpu.discipline = fcfs }
        workload {
          "short one" { arrivals.terminals = 1, steps = [{ cpu = 10ms, distribution = constant }] }
          long { arrivals.terminals = 1, steps = [{ cpu = 30ms, distribution = constant }] }
        }
        """);
    assertThat(point.standAloneSeconds()).isEqualTo(Map.of("short one", 0.01, "long", 0.03));
    assertThat(point.measured().get(Figure.FAIRNESS).mean())
        .isCloseTo((4 - 4.0 / 3) / Math.sqrt(2), within(1e-9));
    assertThat(point.measured().get(Figure.MEAN_CHANGE).mean())
        .isCloseTo((4 + 4.0 / 3) / 2 - 1, within(1e-9));
  }

  @Test
  void aShiftToAdaptiveAdmissionBringsTheTimesAloneWithIt() {
    Study study =
        Scenarios.study(
            """
            run { warmup = 0s, duration = 2s }
            workload.jobs { arrivals.rate = 50, steps = [{ cpu = 10ms, distribution = constant }] }
            shifts = [{ at = 1s, set.control.admission-policy = adaptive }]
            """);
    AtomicReference<RunPlan> last = new AtomicReference<>();
    TestStudies.run(study, 1, run -> last.set(run.plan()));
    assertThat(last.get().scenario().workloadClass("jobs").standAloneTimeNanos()).isNull();
    assertThat(last.get().shifts())
        .extracting(shift -> shift.scenario().workloadClass("jobs").standAloneTimeNanos())
        .containsExactly(10_000_000L);
  }

  @Test
  void anOpenClassIsMeasuredAloneOnceForAllItsRates() {
    Study study =
        Scenarios.study(
            QUEUE + "sweep { \"workload.jobs.arrivals.rate\" = [20, 50] }",
            "run.fairness=true",
            "run.duration=500s");
    try (RunExecutor executor =
        new LocalExecutor(2, TestStudies.SIMULATIONS, TestStudies.POLICIES, RunWatcher.NONE)) {
      StudyOutcome outcome = new Experiment(study, executor, RunStore.NONE).run();
      assertThat(outcome.execution().runs()).isEqualTo(2 + 1);
      assertThat(outcome.summary().points().get(1).measured().get(Figure.MEAN_CHANGE).mean())
          .isCloseTo(1, within(0.15));
    }
  }

  @Test
  void aClassIsMeasuredAloneWhenAShiftAddsItOrGivesItOtherWork() {
    Study study =
        Scenarios.study(
            """
            run { warmup = 0s, duration = 4s }
            control.admission-policy = adaptive
            workload.jobs { arrivals.rate = 5, steps = [{ cpu = 10ms, distribution = constant }] }
            shifts = [
              { at = 1s, set.workload.added { arrivals.rate = 5, steps = [{ cpu = 30ms, distribution = constant }] } }
              { at = 2s, set.workload.jobs.steps.0.disk = 20ms }
              { at = 3s, set.workload.jobs = null }
            ]
            """);
    AtomicReference<RunPlan> last = new AtomicReference<>();
    TestStudies.run(study, 1, run -> last.set(run.plan()));

    List<Shift> shifts = last.get().shifts();
    assertThat(shifts.get(0).scenario().classes())
        .extracting(WorkloadClass::standAloneTimeNanos)
        .containsExactly(10_000_000L, 30_000_000L);
    assertThat(shifts.get(1).scenario().classes())
        .extracting(WorkloadClass::standAloneTimeNanos)
        .containsExactly(20_000_000L, 30_000_000L);
  }

  @Test
  void fairnessCoversAClassThatAShiftAdds() {
    PointResult point =
        TestStudies.point(
            """
            run { warmup = 1s, duration = 20s, fairness = true }
            workload.old { arrivals.terminals = 1, steps = [{ delay = 10ms, distribution = constant }] }
            shifts = [{ at = 5s, set.workload.added { arrivals.terminals = 2, steps = [{ cpu = 30ms, distribution = constant }] } }]
            """);

    assertThat(point.standAloneSeconds()).isEqualTo(Map.of("old", 0.01, "added", 0.03));
    // The old class is never delayed, and the added one takes twice its time.
    assertThat(point.measured().get(Figure.MEAN_CHANGE).mean()).isCloseTo(0.5, within(0.005));
  }
}
