package snsim.api.tracing;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import snsim.experiment.TestStudies;
import snsim.experiment.run.RunDriver;
import snsim.experiment.run.RunPlan;
import snsim.experiment.run.RunRequest;
import snsim.kernel.Time;
import snsim.node.trace.TraceFilter;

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

  private static void trace(Path out, List<String> warnings) {
    TraceFilter everything = new TraceFilter(0, Time.NEVER, List.of(), 1);
    RunRequest request = new RunRequest(JOINS, List.of(), 0, everything);
    try (Tracer tracer = new Tracer(out, 1000, warnings::add)) {
      RunDriver.run(RunPlan.of(request, TestStudies.POLICIES), TestStudies.SIMULATIONS, tracer);
    }
  }

  private static Stream<JsonNode> deliveries(Path out) throws IOException {
    return new ObjectMapper()
        .readTree(out.resolve(Tracer.TRACE).toFile())
        .get("traceEvents")
        .valueStream()
        .filter(event -> !event.at("/args/from_node").isMissingNode());
  }
}
