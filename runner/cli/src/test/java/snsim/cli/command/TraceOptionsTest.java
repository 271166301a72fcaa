package snsim.cli.command;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import snsim.api.tracing.Tracer;

class TraceOptionsTest {
  private static final String JOINS =
      """
      run { warmup = 0s, duration = 3s, checked = true }
      machine.nodes = 3
      database.R { tuples = 600 }
      workload."=joins" {
        arrivals { terminals = 2, think-time = 50ms }
        query.join { inner.scan.relation = R, outer.scan.relation = R, degree = 2 }
      }
      """;

  @TempDir Path folder;

  @Test
  void aTraceHasEveryQueryAndDecisionAndChangesNoResult() throws IOException {
    Path plain = run("plain");
    Path traced = run("traced", "--trace", "--partitions", "1");
    assertThat(traced.resolve("summary.json"))
        .hasSameBinaryContentAs(plain.resolve("summary.json"));
    assertThat(plain.resolve(Tracer.TRACE)).doesNotExist();

    JsonNode joins = read(traced.resolve("summary.json")).at("/points/0/classes/=joins");
    long completed = joins.get("completed").asLong();
    long arrived = joins.get("arrived").asLong();
    List<JsonNode> events = events(traced);
    for (String name : List.of("=joins", "=joins: pphj join")) {
      assertThat(count(events, name, "b")).isBetween(completed, arrived).isPositive();
      assertThat(count(events, name, "e")).isEqualTo(count(events, name, "b"));
    }
    List<String> decisions = Files.readAllLines(traced.resolve(Tracer.DECISIONS));
    assertThat(decisions.size() - 1L).isBetween(completed, arrived);
    assertThat(decisions.get(1))
        // The first query meets idle nodes, which have 50 frames and keep one back.
        .contains(",'=joins,0,opt-io-djp,0,0,0,49,")
        .matches(".*,2,\\d+,\\d+,\\d \\d");

    Path split = run("split", "--trace", "--partitions", "3");
    assertThat(split.resolve(Tracer.TRACE)).hasSameBinaryContentAs(traced.resolve(Tracer.TRACE));
  }

  @Test
  void aMessageBetweenNodesIsAnArrowOneLatencyLong() throws IOException {
    List<JsonNode> events = events(run("arrows", "--trace-period", "1s..1.2s"));
    int arrows = 0;
    for (int i = 0; i < events.size(); i++) {
      JsonNode end = events.get(i);
      if (end.has("flow_in")) {
        JsonNode start = events.get(i - 1);
        assertThat(start.get("bind_id")).isEqualTo(end.get("bind_id"));
        assertThat(start.get("ts").asDouble()).isBetween(1e6, 1.2e6);
        assertThat(end.get("ts").asDouble() - start.get("ts").asDouble()).isGreaterThan(499.9);
        arrows++;
      }
    }
    assertThat(arrows).isPositive();
    assertThat(events).extracting(event -> event.get("name").asText()).contains("PlaceQuery");
  }

  @Test
  void nodesAndSamplingNarrowTheMessages() throws IOException {
    long all = deliveries(run("all", "--trace")).count();
    assertThat((double) deliveries(run("sample", "--trace-sample", "25%")).count())
        .isCloseTo(all / 4.0, withinPercentage(10));
    assertThat(deliveries(run("one", "--trace-nodes", "1")))
        .isNotEmpty()
        .allMatch(each -> each.get("pid").asInt() == 2 || each.at("/args/from_node").asInt() == 1);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          --trace-period=5s     | expected FROM..TO
          --trace-period=2s..1s | holds no simulated time
          --trace-period=1..2   | --trace-period:
          --trace-nodes=0-9     | not a range of the nodes 0-0
          --trace-nodes=a       | expected a list
          --trace-sample=0      | above 0
          --set=run.replications=2 | follows one run
          """)
  void aBadLimitIsRefusedBeforeAnythingIsWritten(String option, String reason) {
    Path out = folder.resolve("out");
    CommandResult outputs =
        CommandResult.of("run", "closed-network", "--out", out, "--trace", option);
    assertThat(outputs.exitCode()).isEqualTo(2);
    assertThat(outputs.err()).contains(reason);
    assertThat(out).doesNotExist();
  }

  private Path run(String name, String... options) throws IOException {
    Path scenario = Files.writeString(folder.resolve("joins.conf"), JOINS);
    Path out = folder.resolve(name);
    CommandResult outputs =
        CommandResult.of(
            Stream.concat(Stream.of("run", scenario, "--out", out), Stream.of(options)).toArray());
    assertThat(outputs.exitCode()).as(outputs.err()).isZero();
    return out;
  }

  private static Stream<JsonNode> deliveries(Path out) throws IOException {
    return events(out).stream().filter(event -> !event.at("/args/from_node").isMissingNode());
  }

  private static long count(List<JsonNode> events, String name, String phase) {
    return events.stream()
        .filter(
            each -> each.get("name").asText().equals(name) && each.get("ph").asText().equals(phase))
        .count();
  }

  private static List<JsonNode> events(Path out) throws IOException {
    return read(out.resolve(Tracer.TRACE)).get("traceEvents").valueStream().toList();
  }

  private static JsonNode read(Path file) throws IOException {
    return new ObjectMapper().readTree(file.toFile());
  }
}
