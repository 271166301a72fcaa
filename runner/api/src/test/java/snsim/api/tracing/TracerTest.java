package snsim.api.tracing;

import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import snsim.experiment.TestStudies;
import snsim.experiment.run.RunDriver;
import snsim.experiment.run.RunPlan;
import snsim.experiment.run.RunRequest;
import snsim.kernel.Time;
import snsim.node.trace.TraceFilter;

@Tag("slow")
class TracerTest {
  private static final String JOINS =
      """
      run { warmup = 0s, duration = 3s, checked = true }
      machine.nodes = 3
      database.R { tuples = 600 }
      workload.joins {
        arrivals { terminals = 2, think-time = 50ms }
        query.join { inner.scan.relation = R, outer.scan.relation = R, degree = 2 }
      }
      """;

  private static final Function<JsonNode, String> NAME = event -> event.get("name").asText();

  @TempDir Path folder;

  @Test
  void aFullTraceStaysValidAndSaysWhereItEnds() throws IOException {
    List<String> warnings = new ArrayList<>();
    trace(folder, warnings);
    assertThat(deliveries(folder)).hasSize(1000);
    assertThat(warnings).singleElement().asString().contains("no messages after 0.");
  }

  @Test
  void aTraceThatCannotBeWrittenDoesNotEndTheRun() {
    List<String> warnings = new ArrayList<>();
    trace(folder.resolve("missing"), warnings);
    assertThat(warnings).singleElement().asString().contains("incomplete", "no such folder");
  }

  @Test
  void everyMessageNamesItsRequestButThoseOfTheSystemItself() throws IOException {
    String everything =
        """
        run { warmup = 0s, duration = 2s, follow-up = 0s }
        machine { nodes = 3, memory = 160KiB, network.bandwidth = 5MB/s }
        machine { cpu.discipline = round-robin, buffer.write-behind-pages = 1 }
        control.deadlock-interval = 100ms
        database { t { tuples = 1000, indexes = [unclustered] }, hot.tuples = 40 }
        workload {
          joins { arrivals.terminals = 2, query.join { algorithm = hybrid-hash, degree = 2 } }
          joins.query.join { inner.scan.relation = t, outer.scan.relation = t }
          limited { arrivals.terminals = 1, query { scan.relation = hot, governor.time-limit = 50ms } }
          updates { arrivals.terminals = 6 }
          updates.transaction { relation = hot, selects = 3, updates = 3, locality = any }
          jobs { arrivals.terminals = 2, steps = [{ cpu = 20ms }, { disk = 5ms, node = 2 }] }
        }
        """;
    trace(everything, folder, 300_000, new ArrayList<>());

    assertThat(deliveries(folder).filter(each -> requestOf(each).equals("system")).map(NAME))
        .isSubsetOf(
            "ArrivalDue",
            "LoadReportDue",
            "LoadReport",
            "SendMessage",
            "ProcessorFree",
            "WaitReportDue",
            "WaitReport",
            "CloseRound",
            "GroupWaitOver",
            "LogWritten",
            "Execute",
            "PageWritten");
    assertThat(deliveries(folder).filter(each -> !requestOf(each).equals("system")).map(NAME))
        .contains("QueryPlacement", "TupleBatch", "PagesWritten", "RestartVictim", "StepsEnded");
    assertThat(events(folder).map(NAME)).contains("limited (aborted)");
  }

  @Test
  void aMessageNamesTheOnlyRequestThatIsInFlight() throws IOException {
    String oneAtATime =
        JOINS
            + """
            machine.groups.entry { from = 1, to = 2 }
            workload.joins.arrivals { terminals = 1, think-time = 0s, nodes = entry }
            """;
    trace(oneAtATime, folder, 300_000, new ArrayList<>());

    // The k-th query's span names request 1-k, and so does whatever is sent during that span.
    List<JsonNode> starts = edges("joins", "b");
    List<JsonNode> ends = edges("joins", "e");
    assertThat(starts).hasSizeGreaterThan(2);
    List<JsonNode> messages = deliveries(folder).toList();
    for (int k = 0; k < starts.size(); k++) {
      double from = starts.get(k).get("ts").asDouble() + 5000;
      double to = ends.get(k).get("ts").asDouble();
      assertThat(requestOf(starts.get(k))).isEqualTo("1-" + k);
      assertThat(
              messages.stream()
                  .filter(each -> each.at("/args/sent_us").asDouble() > from)
                  .filter(each -> each.at("/args/sent_us").asDouble() < to)
                  .map(TracerTest::requestOf))
          .contains("1-" + k)
          .isSubsetOf("1-" + k, "system");
    }
  }

  @Test
  void aQueryThatOutlastsTheRunIsKeptWithThePipelinesThatItOpened() throws IOException {
    String slowProbe =
        JOINS
            + """
            run.follow-up = 0s, database.S.tuples = 600000
            workload.joins { arrivals { terminals = 1, think-time = 0s } }
            workload.joins.query.join { algorithm = hybrid-hash, outer.scan.relation = S }
            """;
    trace(slowProbe, folder, 1000, new ArrayList<>());

    assertThat(events(folder).filter(each -> each.get("ph").asText().equals("b")).map(NAME))
        .containsExactly(
            "joins (unfinished)",
            "joins: scan R",
            "joins: scan S, hybrid-hash join, return (unfinished)");
    assertThat(edges("joins (unfinished)", "e").get(0).get("ts").asDouble()).isEqualTo(3e6);
    assertThat(edges("joins: scan R", "e").get(0).get("ts").asDouble()).isLessThan(1e6);
  }

  @Test
  void aQueryOn600NodesPutsNoMoreMarksOnOneInstantThanPerfettoCanNest() throws IOException {
    String wide =
        """
        run { warmup = 0s, duration = 20ms, follow-up = 0s }
        machine.nodes = 600, database.R.tuples = 600
        workload.scans { arrivals.terminals = 1, query.scan.relation = R }
        """;
    trace(wide, folder, 300_000, new ArrayList<>());

    List<JsonNode> marks = events(folder).filter(each -> each.has("dur")).toList();
    Map<String, Long> depths =
        marks.stream()
            .collect(groupingBy(each -> each.get("tid") + "@" + each.get("ts"), counting()));
    assertThat(marks.stream().filter(each -> NAME.apply(each).equals("SendMessage")))
        .hasSizeGreaterThanOrEqualTo(600);
    assertThat(depths.values()).allMatch(depth -> depth < 255);
  }

  private List<JsonNode> edges(String span, String phase) throws IOException {
    return events(folder)
        .filter(each -> NAME.apply(each).equals(span) && each.get("ph").asText().equals(phase))
        .toList();
  }

  private static String requestOf(JsonNode event) {
    return event.requiredAt("/args/request").asText();
  }

  private static void trace(Path out, List<String> warnings) {
    trace(JOINS, out, 1000, warnings);
  }

  private static void trace(String scenario, Path out, int mostMessages, List<String> warnings) {
    TraceFilter everything = new TraceFilter(0, Time.NEVER, List.of(), 1);
    RunRequest request = new RunRequest(scenario, List.of(), 0, everything);
    try (Tracer tracer = new Tracer(out, mostMessages, warnings::add)) {
      RunDriver.run(RunPlan.of(request, TestStudies.POLICIES), TestStudies.SIMULATIONS, tracer);
    }
  }

  private static Stream<JsonNode> deliveries(Path out) throws IOException {
    return events(out).filter(event -> !event.at("/args/from_node").isMissingNode());
  }

  private static Stream<JsonNode> events(Path out) throws IOException {
    JsonNode trace = new ObjectMapper().readTree(out.resolve(Tracer.TRACE).toFile());
    return trace.get("traceEvents").valueStream();
  }
}
