package snsim.node.trace;

import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import snsim.kernel.Time;
import snsim.node.machine.TestRun;

/** The names under which replies appear in a trace. Each run has one request for each terminal. */
class TracedNodeTest {
  private static final String ONCE =
      """
      run { warmup = 0s, duration = 100s }
      control { report-interval = 1000s, deadlock-interval = 1000s }
      workload.w.arrivals { terminals = 1, think-time = 0s }
      shifts = [{ at = 1ns, set.workload.w.arrivals.terminals = 0 }]
      """;

  private static final String SPILLING_JOIN =
      """
      machine { nodes = 2, memory = 80KiB }
      database.t.tuples = 2000
      workload.w.query.join { algorithm = hybrid-hash, degree = 2 }
      workload.w.query.join { inner.scan.relation = t, outer.scan.relation = t }
      """;

  @Test
  void eachReplyToAScanIsNamedAfterTheRequestThatItAnswers() {
    Map<String, Long> counts =
        received(
            "query-processor",
            """
            machine.nodes = 1, costs.lock = 1, database.t.tuples = 200
            workload.w.query { scan { relation = t, io-parallelism = 2 }, result = discard }
            """);

    assertThat(counts)
        .as("ten pages of twenty tuples")
        .containsEntry("LockGranted", 10L)
        .containsEntry("PagesRead", 10L)
        .containsEntry("CpuBurstDone", 10L);
  }

  @Test
  void eachReplyToATransactionIsNamedAfterTheRequestThatItAnswers() {
    Map<String, Long> counts =
        received(
            "transaction-manager",
            """
            machine.nodes = 1, database.t { tuples = 200, indexes = [unclustered] }
            workload.w.transaction { relation = t, selects = 3, updates = 3 }
            """);

    assertThat(counts)
        .containsEntry("ArrivalDue", 1L)
        .containsEntry("IndexSearchDone", 3L)
        .containsEntry("LogForced", 1L)
        .as("the beginning and the end")
        .containsEntry("CpuBurstDone", 2L);
  }

  @Test
  void theQueryProcessorGetsNoMessageUnderACatchAllName() {
    String busy =
        SPILLING_JOIN
            + """
            machine.buffer.write-behind-pages = 1, costs.insert-tuple = 100000
            workload.w.query.join.inner.scan.io-parallelism = 4
            """;

    assertThat(received("query-processor", busy))
        .containsOnlyKeys(
            "ApplyShift",
            "RunQuery",
            "QueryPlaced",
            "ReserveWorkingSpace",
            "FramesGranted",
            "StartOperators",
            "StartAcknowledged",
            "OpenPipeline",
            "PipelineEnded",
            "TupleBatch",
            "BatchCredit",
            "BatchSent",
            "CreditReceived",
            "CpuBurstDone",
            "CpuTurnGranted",
            "PagesRead",
            "PagesWritten",
            "WriteBufferFreed",
            "TasksWoken");
  }

  @Test
  void theCpusOwnTimersAreNamedAfterWhatIsDue() {
    String competing =
        """
        machine.cpu.discipline = round-robin
        workload.w { arrivals.terminals = 2, priority.cpu = 1 }
        workload.w.steps = [{ cpu = 20ms, distribution = constant }]
        """;

    assertThat(received("cpu", competing))
        .containsOnlyKeys(
            "ApplyShift", "ServeCpuTime", "ProcessorFree", "TimeSliceEnded", "JobEndDue");
  }

  /** Runs a scenario, and counts by name the messages that one kind of actor gets. */
  private static Map<String, Long> received(String actor, String hocon) {
    TraceFilter all = new TraceFilter(0, Time.NEVER, List.of(), 1);
    return TestRun.of(ONCE + hocon, 1, node -> new TracedNode(node, all))
        .notes(MessageNote.class)
        .stream()
        .filter(note -> note.actor().equals(actor))
        .collect(groupingBy(MessageNote::type, counting()));
  }
}
