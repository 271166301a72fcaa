package snsim.live.view;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import snsim.control.registry.Policies;
import snsim.experiment.results.Combination;
import snsim.experiment.results.Combination.Scope;
import snsim.experiment.results.Figure;
import snsim.experiment.run.LocalSimulations;
import snsim.experiment.run.RunDriver;
import snsim.experiment.run.RunPlan;
import snsim.experiment.run.RunRequest;

/** Looks at the last snapshot of a run whose one terminal takes 10 ms of CPU and 30 ms of delay. */
class LiveFiguresTest {
  private static final String SCENARIO =
      """
      run { warmup = 0s, duration = 4s }
      machine.nodes = 1
      workload.jobs {
        arrivals.terminals = 1
        steps = [{ cpu = 10ms, distribution = constant }, { delay = 30ms, distribution = constant }]
      }
      """;

  private static Snapshot snapshot;
  private static String metrics;
  private static int snapshots;

  @BeforeAll
  static void run() {
    RunPlan plan = RunPlan.of(new RunRequest(SCENARIO, List.of(), 0), Policies.builtIn());
    SnapshotRecorder recorder = new SnapshotRecorder(plan.scenario());
    try (LocalSimulations simulations = LocalSimulations.using(1)) {
      RunDriver.run(
          plan,
          simulations,
          run -> {
            if (run.progress().nowNanos() == 0 || (run.followingUp() && snapshots++ == 0)) {
              recorder.renew(run);
            }
          });
    }
    snapshot = recorder.latest().orElseThrow();
    metrics = new String(Metrics.of(snapshot), StandardCharsets.UTF_8);
  }

  @Test
  void everyFigureThatNeedsNoFinishedPeriodIsAMetric() {
    List<Figure> late =
        Figure.combinedAs(
            Combination.PERCENTILE,
            Combination.SLOWDOWNS,
            Combination.HELD_MESSAGES,
            Combination.HELD_SHARE,
            Combination.SETTLING,
            Combination.FOLLOWED_COUNT,
            Combination.FOLLOWED_SHARE);

    for (Figure figure : Figure.values()) {
      String labels =
          Figure.UTILIZATIONS.contains(figure)
              ? "\\{resource=\"" + figure.field() + "\"}"
              : figure.scope() == Scope.MACHINE ? "" : "\\{class=\"jobs\"}";
      if (!late.contains(figure)) {
        assertThat(metrics)
            .containsPattern("(?m)^snsim_" + Metrics.nameOf(figure) + "(_total)?" + labels + " ");
      }
    }
  }

  @Test
  void sumsAreCountersAndRatesAreGauges() {
    assertThat(metric("requests_completed_total")).isCloseTo(100, within(1.0));
    assertThat(metric("response_seconds_total")).isCloseTo(4, within(0.05));
    assertThat(metric("request_cpu_seconds_total")).isCloseTo(1, within(0.02));
    assertThat(metric("requests_in_flight")).isEqualTo(1);
    assertThat(metric("throughput_per_second")).isCloseTo(25, within(0.3));
  }

  @Test
  void theSeriesHaveEveryFigureOfTheTimeSeriesFile() throws IOException {
    JsonNode series = new ObjectMapper().readTree(new MachineJson(snapshot).series().toString());

    for (Figure figure : Figure.CLASS_SERIES) {
      assertThat(series.at("/classes/jobs/" + figure.path())).as("%s", figure).hasSize(1);
    }
    for (Figure figure : Figure.of(Scope.MACHINE)) {
      assertThat(series.at("/" + figure.path().replace('.', '/'))).as("%s", figure).hasSize(1);
    }
    assertThat(series.at("/classes/jobs/response_time_s/0").asDouble())
        .isCloseTo(0.04, within(1e-9));
    assertThat(series.at("/utilization/cpu/0").asDouble()).isCloseTo(0.25, within(1e-9));
  }

  private static double metric(String name) {
    String start = "snsim_" + name + "{class=\"jobs\"} ";
    String line = metrics.lines().filter(each -> each.startsWith(start)).findFirst().orElseThrow();
    return Double.parseDouble(line.substring(start.length()));
  }
}
