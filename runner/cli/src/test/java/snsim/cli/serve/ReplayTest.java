package snsim.cli.serve;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import snsim.api.files.Json;
import snsim.cli.command.CommandResult;
import snsim.experiment.TestStudies;

@Tag("slow")
class ReplayTest {
  private static final String MIXED =
      """
      run { warmup = 200ms, duration = 1000s, checked = true }
      machine { nodes = 4, memory = 1MiB, network.latency = 2ms }
      database.accounts { tuples = 4000, tuple-size = 100B, indexes = [unclustered] }
      workload {
        transfers {
          arrivals.rate = 20
          transaction { relation = accounts, selects = 2, updates = 1, locality = any }
        }
        joins {
          arrivals { terminals = 1, think-time = 50ms }
          query.join {
            inner.scan { relation = accounts, selectivity = 10% }
            outer.scan { relation = accounts, selectivity = 10% }
          }
        }
      }
      shifts = [{ at = 900s, set.workload.transfers.arrivals.rate = 5 }]
      """;

  @TempDir private Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"--partitions 3", "--partitions 2 --local-workers 2"})
  void theSavedScenarioRepeatsARunWithLiveShiftsARampAPauseAndAStop(String execution)
      throws IOException {
    List<Double> times = new ArrayList<>();
    try (ServedRun run = ServedRun.start(MIXED, folder, ("--pace 4 " + execution).split(" "))) {
      run.awaitTime(0.3);
      CommandResult ramp =
          CommandResult.of(
              "shift",
              "--port",
              run.port(),
              "--over",
              "1min",
              "--set",
              "workload.transfers.arrivals.rate=400",
              "machine.memory=200KiB",
              "control.join-policy=min-io",
              "workload.audits={arrivals.terminals=200, query.scan{relation=accounts, selectivity=1%}}");
      assertThat(ramp.out()).contains("rate = 400 over 60s", "\"over_s\":60");
      times.add(new ObjectMapper().readTree(ramp.out()).get("at_s").asDouble());
      assertThat(run.out().resolve("scenario.conf")).content().contains("min-io");
      run.awaitTime(times.get(0) + 0.2);
      double paused = run.post("api/pause", "").get("time_s").asDouble();
      times.add(shift(run, "workload.joins.arrivals.terminals=3"));
      assertThat(
              shift(
                  run,
                  "machine.cpu.speed=50%",
                  "workload.transfers.arrivals.terminals=2",
                  "workload.audits=null"))
          .isEqualTo(times.get(1))
          .isBetween(paused, paused + 0.0011);
      assertThat(run.get("api/status").get("time_s").asDouble()).isEqualTo(paused);
      assertThat(CommandResult.of("resume", "--port", run.port()).out())
          .contains("\"state\":\"running\"");
      run.awaitTime(paused + 0.5);
      times.add(run.post("api/stop", "").get("stop_at_s").asDouble());
      assertThat(run.awaitExit()).isZero();
    }
    JsonNode point =
        new ObjectMapper().readTree(folder.resolve("out/summary.json").toFile()).at("/points/0");
    assertThat(point.get("phases").findValues("to_s"))
        .extracting(JsonNode::asDouble)
        .isEqualTo(times);
    assertThat(point.at("/classes/audits/arrived").asInt()).isPositive();
    assertReplays();
  }

  @Test
  void aRunThatMeasuresFairnessReplaysToo() throws IOException {
    try (ServedRun run =
        ServedRun.start(TestStudies.QUEUE + "run.fairness = true", folder, "--pace", "20")) {
      shift(
          run,
          "workload.jobs.arrivals.rate=30",
          "workload.added={arrivals.rate=9, steps=[{cpu=5ms}]}");
      run.post("api/pace", "{\"pace\": null}");
      assertThat(run.awaitExit()).isZero();
    }
    assertThat(folder.resolve("out/summary.json")).content().contains("mean_change");
    assertReplays();
  }

  @Test
  void aShiftToAdaptiveAdmissionMeasuresTheClassesAloneAndReplays() throws IOException {
    String scenario = MIXED + "run.duration = 4s, shifts = null";
    try (ServedRun run = ServedRun.start(scenario, folder, "--pace", "1")) {
      run.post("api/pause", "");
      JsonNode reply = run.post("api/shift", "{\"set\": [\"control.admission-policy=adaptive\"]}");
      assertThat(reply.get("changes").toString())
          .contains("workload.transfers.stand-alone-time", "workload.joins.stand-alone-time");
      shift(run, "workload.joins.arrivals.terminals=9");
      run.post("api/pace", "{\"pace\": null}");
      run.post("api/resume", "");
      assertThat(run.awaitExit()).isZero();
    }
    assertReplays();
  }

  @Test
  void watchingPausingAndRefusedShiftsChangeNothing() throws IOException {
    try (ServedRun run = ServedRun.start(TestStudies.QUEUE, folder, "--pace", "20")) {
      assertThat(CommandResult.of("pause", "--port", run.port()).out())
          .contains("\"state\":\"paused\"");
      CommandResult refused =
          CommandResult.of("shift", "--port", run.port(), "--set", "machine.nodes=2");
      assertThat(refused.exitCode()).isEqualTo(2);
      assertThat(refused.err()).contains("machine.nodes", "a shift cannot change this");
      run.post("api/pace", "{\"pace\": 500}");
      run.post("api/resume", "");
      assertThat(run.awaitExit()).isZero();
      assertThat(CommandResult.of("status", "--port", run.port()).err())
          .contains("no run is served");
    }
    assertSameSummary(folder.resolve("served.conf"));
  }

  private static double shift(ServedRun run, String... sets) {
    return run.post("api/shift", new Json().put("set", List.of(sets)).toString())
        .get("at_s")
        .asDouble();
  }

  private void assertReplays() {
    assertSameSummary(folder.resolve("out/scenario.conf"));
  }

  private void assertSameSummary(Path scenario) {
    CommandResult replay =
        CommandResult.of("run", scenario, "--partitions", 1, "--out", folder.resolve("replay"));
    assertThat(replay.exitCode()).as(replay.err()).isZero();
    assertThat(folder.resolve("replay/summary.json"))
        .hasSameBinaryContentAs(folder.resolve("out/summary.json"));
  }
}
