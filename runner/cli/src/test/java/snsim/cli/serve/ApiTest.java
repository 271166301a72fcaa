package snsim.cli.serve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.abort;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import snsim.cli.command.CommandResult;

/** Looks at one paused run. */
class ApiTest {
  /** Node 1 takes no work, and node 0 has a CPU that is always busy with a queue of two. */
  private static final String BUSY =
      """
      run { warmup = 0s, duration = 1000s }
      machine { nodes = 2, cpu.discipline = fcfs, groups.first { from = 0%, to = 50% } }
      workload."<b>\\"jobs\\"" {
        arrivals { terminals = 3, nodes = first }
        steps = [{ cpu = 10ms, distribution = constant }]
      }
      """;

  private static final String CLASS = "<b>\"jobs\"";

  @TempDir private static Path folder;
  private static ServedRun run;
  private static double seconds;

  @BeforeAll
  static void startAndPause() throws IOException {
    run = ServedRun.start(BUSY, folder, "--pace", "20", "--partitions", "2");
    run.awaitTime(12);
    seconds = run.post("api/pause", "").get("time_s").asDouble();
  }

  @AfterAll
  static void stop() {
    run.close();
  }

  @Test
  void theNodesShowTheirUtilizationAndTheirActorsQueues() {
    assertThat(run.get("api/nodes").get("cpu"))
        .extracting(JsonNode::asDouble)
        .containsExactly(1.0, 0.0);
    assertThat(run.get("api/nodes/0").get("actors"))
        .filteredOn(actor -> actor.get("name").asText().equals("cpu"))
        .singleElement()
        .satisfies(
            cpu -> {
              assertThat(cpu.get("parent").asText()).isEqualTo("node");
              // A pause may fall between one request's end and the next one's arrival.
              assertThat(cpu.get("queue").asInt()).isBetween(1, 2);
            });
    assertThat(run.get("api/nodes/2").findValuesAsText("name"))
        .containsExactly("node", "control", "deadlock-detector");
    assertThat(run.tryToGet("api/nodes/3").statusCode()).isEqualTo(404);
    assertThat(run.get("api/execution").findValues("nodes"))
        .extracting(JsonNode::asInt)
        .containsExactly(2, 1);
  }

  @Test
  void theRequestsInFlightComeOldestFirstWithWhatEachWaitsFor() {
    JsonNode answer = run.get("api/requests");
    JsonNode oldest = answer.at("/requests/0");
    JsonNode next = answer.at("/requests/1");

    assertThat(answer.get("time_s").asDouble()).isEqualTo(seconds);
    assertThat(answer.get("requests")).hasSize(answer.get("in_flight").asInt()).hasSize(3);
    assertThat(oldest.get("age_s").asDouble() - next.get("age_s").asDouble())
        .as("one turn at the CPU apart")
        .isCloseTo(0.01, within(1e-9));
    assertThat(answer.at("/requests/2/waits/0/text").asText())
        .isEqualTo("the CPU of node 0, in the queue");
  }

  @Test
  void twoOfThreeRequestsWaitAtTheBottleneck() {
    JsonNode diagnosis = run.get("api/diagnosis");

    assertThat(diagnosis.get("resource").asText()).isEqualTo("cpu");
    assertThat(diagnosis.get("node").asInt()).isZero();
    assertThat(diagnosis.at("/waits/0/share").asDouble()).isCloseTo(2 / 3.0, within(1e-6));
    assertThat(diagnosis.at("/queues/0/mean_queue").asDouble()).isCloseTo(2, within(1e-6));
    assertThat(run.get("api/status").get("bottleneck")).isEqualTo(diagnosis.get("sentence"));
    assertThat(run.get("api/nodes").get("worst")).hasToString("[\"cpu\",null]");
  }

  @Test
  void theSeriesReachesThePresentAndHoldsTheResponseTimeOfThreeTurns() {
    JsonNode series = run.get("api/series");
    assertThat(series.get("time_s")).last().extracting(JsonNode::asDouble).isEqualTo(seconds);
    assertThat(series.get("classes").get(CLASS).get("response_time_s"))
        .filteredOn(JsonNode::isNumber)
        .last()
        .satisfies(mean -> assertThat(mean.asDouble()).isCloseTo(0.03, within(0.001)));
  }

  @Test
  void theMetricsCountWhatHasHappened() {
    Map<String, Double> samples =
        run.tryToGet("metrics")
            .body()
            .lines()
            .filter(line -> !line.startsWith("#"))
            .collect(
                Collectors.toMap(
                    line -> line.replaceFirst(" \\S+$", ""),
                    line -> Double.valueOf(line.replaceFirst(".* ", ""))));
    assertThat(samples.get("snsim_simulated_time_seconds")).isCloseTo(seconds, within(1e-6));
    assertThat(samples.get("snsim_requests_completed_total{class=\"<b>\\\"jobs\\\"\"}"))
        .isCloseTo(100 * seconds, within(1.0));
    assertThat(samples.get("snsim_utilization_ratio{resource=\"cpu\"}"))
        .isCloseTo(0.5, within(1e-6));
    assertThat(samples.get("snsim_actor_messages_total{actor=\"cpu\"}"))
        .isGreaterThanOrEqualTo(100 * seconds);
  }

  @Test
  void promtoolAcceptsTheMetrics() throws IOException, InterruptedException {
    Path metrics = Files.writeString(folder.resolve("metrics.txt"), run.tryToGet("metrics").body());
    Process promtool;
    try {
      promtool =
          new ProcessBuilder("promtool", "check", "metrics")
              .redirectInput(metrics.toFile())
              .redirectErrorStream(true)
              .start();
    } catch (IOException missing) {
      System.err.println("Skipping the check of /metrics: promtool is not on the PATH.");
      promtool = abort("promtool is not on the PATH");
    }
    assertThat(promtool.getInputStream()).asString(StandardCharsets.UTF_8).isEmpty();
    assertThat(promtool.waitFor()).isZero();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      api/shift | not json                                 | expected the JSON
      api/shift | {"set": []}                              | expected the JSON
      api/shift | {"set": ["seed"]}                        | KEY=VALUE
      api/shift | {"set": ["control.join-polcy=min-io"]}   | join-policy
      api/shift | {"set": ["control.join-policy=best"]}    | best
      api/shift | {"set": ["machine.cpu.speed=2"], "over": "soon"} | over
      api/shift | {"set": ["machine.cpu.speed=2"], "over": -1} | over: expected
      api/shift | {"set": ["run.duration=5s"]}             | a shift cannot change this
      api/shift | {"set": ["seed=1, include \\"a.conf\\""]} | cannot include a file
      api/shift | {"set": ["workload.nobody=null"]}        | nothing is retired
      api/pace  | {"pace": 0}                              | above 0
      """)
  void aBadOrderIsRefusedWithTheReasonAndLeavesTheRunAsItWas(
      String path, String body, String reason) {
    HttpResponse<String> response = run.tryToPost(path, body);
    assertThat(response.statusCode()).isEqualTo(400);
    assertThat(response.body()).contains(reason);
    assertThat(run.get("api/status").get("shifts")).isEmpty();
    assertThat(run.out().resolve("scenario.conf")).content().doesNotContain("shifts");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      --serve PORT                          | cannot listen
      --serve 0 --set run.replications=2    | a single run
      --serve 70000                         | PORT or HOST:PORT
      --pace 2                              | needs --serve
      --serve 0 --pace -1                   | above 0
      """)
  void aRunThatCannotBeServedIsRefusedBeforeItTouchesItsFolder(String options, String reason) {
    Path out = folder.resolve("second");
    Stream<String> given =
        Stream.of(options.replace("PORT", Integer.toString(run.port())).split(" "));
    CommandResult second =
        CommandResult.of(
            Stream.concat(Stream.of("run", "closed-network", "--out", out), given).toArray());
    assertThat(second.exitCode()).isEqualTo(2);
    assertThat(second.err()).contains(reason);
    assertThat(out).doesNotExist();
  }
}
