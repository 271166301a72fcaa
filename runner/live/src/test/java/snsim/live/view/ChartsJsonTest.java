package snsim.live.view;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import snsim.control.registry.Policies;
import snsim.experiment.run.LocalSimulations;
import snsim.experiment.run.RunDriver;
import snsim.experiment.run.RunPlan;
import snsim.experiment.run.RunRequest;
import snsim.kernel.Time;

/** Looks at the charts of a run with a snapshot for every simulated second. */
class ChartsJsonTest {
  private static final String SCENARIO =
      """
      run { warmup = 0s, duration = 20s, follow-up = 0s }
      workload.long { arrivals.terminals = 2, steps = [{ delay = 156s, distribution = constant }] }
      workload.short { arrivals.rate = 4000, steps = [{ delay = 10ms }] }
      shifts = [
        { at = 10s, set { workload.short.steps.0.delay = 40ms } }
        { at = 15s, set.workload.added { arrivals.terminals = 3, steps = [{ delay = 1s }] } }
      ]
      """;

  private static JsonNode classes;

  @BeforeAll
  static void run() throws IOException {
    RunPlan plan = RunPlan.of(new RunRequest(SCENARIO, List.of(), 0), Policies.builtIn());
    SnapshotRecorder recorder = new SnapshotRecorder(plan.scenario());
    try (LocalSimulations simulations = LocalSimulations.using(1)) {
      RunDriver.run(
          plan,
          simulations,
          run -> {
            long now = run.reading().timeNanos();
            recorder.record(run);
            if (now % Time.SECOND == 0) {
              recorder.renew(run);
            }
            run.limitStep((now / Time.SECOND + 1) * Time.SECOND);
          });
    }
    String json = new ChartsJson(recorder.latest().orElseThrow()).json().toString();
    classes = new ObjectMapper().readTree(json).get("classes");
  }

  @Test
  void requestsThatNeverCompleteShowAsInFlight() {
    assertThat(classes.at("/0/in_flight").valueStream().skip(1).map(JsonNode::asInt))
        .containsOnly(2);
    assertThat(classes.at("/0/periods/p95_s")).isNotEmpty().allMatch(JsonNode::isNull);
  }

  @Test
  void theP95OfAnExponentialTimeIsThreeMeansBeforeAShiftAndAfterIt() {
    JsonNode periods = classes.at("/1/periods");

    assertThat(meanP95(periods, 1, 10)).isCloseTo(0.01 * Math.log(20), withinPercentage(4));
    assertThat(meanP95(periods, 11, 20)).isCloseTo(0.04 * Math.log(20), withinPercentage(4));
  }

  @Test
  void aClassThatIsAddedHasNothingInFlightBeforeThat() {
    assertThat(classes.at("/2/name").asText()).isEqualTo("added");
    assertThat(classes.at("/2/in_flight").valueStream().map(JsonNode::asInt))
        .startsWith(0, 0, 0)
        .endsWith(3);
  }

  private static double meanP95(JsonNode periods, double fromSeconds, double toSeconds) {
    return IntStream.range(0, periods.get("time_s").size())
        .filter(i -> periods.get("time_s").get(i).asDouble() > fromSeconds)
        .filter(i -> periods.get("time_s").get(i).asDouble() <= toSeconds)
        .mapToDouble(i -> periods.get("p95_s").get(i).asDouble())
        .average()
        .orElseThrow();
  }
}
