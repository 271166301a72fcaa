package snsim.experiment;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import snsim.experiment.results.ClassResult;
import snsim.experiment.results.Figure;
import snsim.experiment.results.Period;
import snsim.experiment.results.PointResult;

class WindowEffectsTest {
  /**
   * One job goes back and forth, with 1 ms on each node and 1 ms on the wire. Its first message is
   * due at 1 ms and held until 10 ms. Each later one is due 2 ms into a window, and held for 8 ms.
   */
  private static final String BACK_AND_FORTH =
      """
      run { warmup = 100ms, duration = 1900ms, window = 10ms }
      machine { nodes = 2, network.latency = 1ms, groups.home { from = 0, to = 1 } }
      workload.jobs {
        arrivals { terminals = 1, think-time = 0s, nodes = home }
        steps = [
          { node = 1, delay = 1ms, distribution = constant }
          { node = 0, delay = 1ms, distribution = constant }
        ]
      }
      """;

  private static final String WINDOW = "run.window";

  @Test
  void theResultsCountTheDelayedMessagesOfAllReplications() {
    Period measured = TestStudies.point(BACK_AND_FORTH, "run.replications=2").measured();

    assertThat(measured.get(Figure.WINDOW_MESSAGES).mean()).isEqualTo(2 * 200);
    assertThat(measured.get(Figure.WINDOW_DELAYED).mean()).isEqualTo(2 * 200);
    assertThat(measured.get(Figure.WINDOW_MEAN_DELAY).mean())
        .isCloseTo((0.009 + 199 * 0.008) / 200, within(1e-12));
    assertThat(measured.get(Figure.WINDOW_LONGEST_DELAY).mean()).isCloseTo(0.009, within(1e-12));
  }

  @Test
  void theHeldTimeIsNetworkTimeAndItsShareIsWarnedOf() {
    PointResult point = TestStudies.point(BACK_AND_FORTH);
    ClassResult jobs = TestStudies.first(point);

    assertThat(jobs.responseTime().mean()).isCloseTo(0.020, within(1e-9));
    assertThat(jobs.mean(Figure.NETWORK_TIME)).isCloseTo(0.018, within(1e-9));
    assertThat(jobs.mean(Figure.WINDOW_SHARE)).isCloseTo(16 / 20.0, within(1e-9));
    assertThat(point.warnings())
        .anyMatch(each -> each.startsWith("jobs: run.window = 10ms") && each.contains(" 80% "));
  }

  @Test
  void onlyTheClassesThatAreSlowedAreWarnedOf() {
    PointResult point =
        TestStudies.point(
            BACK_AND_FORTH + "workload.local { arrivals.rate = 100, steps = [{ cpu = 1ms }] }\n",
            "workload.long={ arrivals.rate = 100, steps = [{ node = 1, delay = 2s }] }");

    assertThat(point.warnings())
        .filteredOn(each -> each.contains(WINDOW))
        .singleElement()
        .asString()
        .startsWith("jobs:");
  }

  @Test
  void aPhaseThatIsSlowedIsWarnedOfEvenIfThePeriodHidesIt() {
    // From 1 s on, each job needs 10 s of CPU time instead of 1 ms.
    PointResult point =
        TestStudies.point(
            BACK_AND_FORTH,
            "run.duration=1000s",
            "workload.jobs.steps=[{ node = 1, cpu = 1ms, distribution = constant }]",
            "shifts=[{ at = 1s, set.machine.cpu.speed = 0.01% }]");

    assertThat(TestStudies.first(point).slowedByWindow()).isFalse();
    assertThat(point.warnings())
        .anyMatch(each -> each.contains(WINDOW) && each.contains("phase from 0.1 s to 1 s"));
  }

  /** Each of these sends its messages in another way. None has a message that is not a class's. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "workload.jobs.steps = [{ cpu = 1ms, across = all }]",
        "workload.jobs.transaction { relation = t, selects = 2 }",
        "workload.jobs.transaction { relation = t, selects = 2 }, machine.network.bandwidth = 1MB/s",
        "workload.jobs.transaction { relation = t, locality = local }"
      })
  void aClassIsChargedWithAllTheDelayOfItsMessages(String work) {
    String scenario =
        """
        run { warmup = 0s, duration = 2s, follow-up = 0s, window = 10ms }
        machine { nodes = 2, groups { home { from = 0, to = 1 }, away { from = 1, to = 2 } } }
        control.report-interval = 1000s
        database.t { tuples = 100, resident = 100%, placement.nodes = away }
        workload.jobs.arrivals { terminals = 1, think-time = 0s, nodes = home }
        """;
    Period measured = TestStudies.point(scenario + work).measured();
    double heldSeconds =
        measured.get(Figure.WINDOW_DELAYED).mean() * measured.get(Figure.WINDOW_MEAN_DELAY).mean();

    // One request is always under way, so its parts add up to the 2 s. Only the split step has two
    // at a time, for 0.5 ms in every 20.
    assertThat(measured.classes().get(0).mean(Figure.WINDOW_SHARE))
        .isCloseTo(heldSeconds / 2, within(0.03));
  }

  @Test
  void aWindowNoLongerThanTheLatencyChangesNothing() {
    PointResult exact = TestStudies.point(BACK_AND_FORTH, "run.window=null");
    PointResult narrow = TestStudies.point(BACK_AND_FORTH, "run.window=1ms");

    assertThat(narrow.fingerprint()).isEqualTo(exact.fingerprint());
    assertThat(narrow.measured().get(Figure.WINDOW_DELAYED).mean()).isZero();
    assertThat(narrow.measured().get(Figure.WINDOW_LONGEST_DELAY).exists()).isFalse();
    assertThat(narrow.warnings()).isEqualTo(exact.warnings());
    assertThat(exact.measured().hasWindow()).isFalse();
  }

  @Test
  void aClassIsMeasuredAloneWithoutTheWindow() {
    PointResult point = TestStudies.point(BACK_AND_FORTH, "run.fairness=true");

    assertThat(point.standAloneSeconds().get("jobs")).isCloseTo(0.004, within(1e-9));
  }
}
