package snsim.node.transaction;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.SortedMap;
import java.util.TreeMap;
import snsim.node.context.NodeContext;
import snsim.workload.scenario.Machine;
import snsim.workload.scenario.Scenario;
import snsim.workload.scenario.Trace;
import snsim.workload.scenario.WorkloadClass;
import snsim.workload.trace.ReplayedRequests;
import snsim.workload.trace.TraceRows;

/**
 * Lets the replayed requests of all classes arrive at one node in order: by time, then by file, and
 * then by line. A file ranks as the first class that replays it.
 *
 * <p>Requests that arrive at several nodes and then meet at another would be served there in the
 * order of their nodes. Where that can happen, the rows of one instant arrive a nanosecond apart.
 */
final class TraceTimetable {
  private static final Comparator<DueRow> ORDER =
      Comparator.comparingLong(DueRow::atNanos)
          .thenComparingInt(DueRow::file)
          .thenComparingLong(DueRow::line)
          .thenComparingInt(DueRow::workloadClass);

  private record TracedClass(ReplayedRequests replay, int file) {}

  private record DueRow(long atNanos, int file, long line, int workloadClass, Runnable arrive) {}

  private final SortedMap<Integer, TracedClass> classes = new TreeMap<>();
  private final Queue<DueRow> due = new PriorityQueue<>(ORDER);
  private final boolean spaced;

  TraceTimetable(NodeContext context) {
    Scenario scenario = context.scenario();
    List<String> names = scenario.classNames();
    Map<Path, Integer> files = new HashMap<>();
    List<WorkloadClass> traced = new ArrayList<>();
    for (int index = 0; index < names.size(); index++) {
      String name = names.get(index);
      WorkloadClass work = scenario.workloadClass(name);
      Trace trace = work.arrivals().trace();
      if (trace != null) {
        TraceRows rows =
            requireNonNull(context.traces().get(name), () -> "no trace was read for " + name);
        files.putIfAbsent(trace.source().file(), index);
        int file = requireNonNull(files.get(trace.source().file()));
        classes.put(index, new TracedClass(new ReplayedRequests(work, rows), file));
        traced.add(work);
      }
    }
    spaced = mayMeet(traced, scenario.machine());
  }

  /** Returns the requests of a class that has a trace. */
  ReplayedRequests replayOf(int workloadClass) {
    return requireNonNull(classes.get(workloadClass)).replay();
  }

  /** Runs an action when a request is due. Each class adds its requests one by one, in order. */
  void add(RequestIntake intake, int workloadClass, int request, Runnable arrive) {
    TracedClass own = requireNonNull(classes.get(workloadClass));
    long line = own.replay().line(request);
    long at = own.replay().arrivalNanos(request);
    at = Math.max(intake.now(), spaced ? at + rowsAhead(at, own.file(), line) : at);
    due.add(new DueRow(at, own.file(), line, workloadClass, arrive));
    // There is a timer for each row, but it takes whichever row of its instant is first.
    intake.after(at - intake.now(), () -> due.remove().arrive().run());
  }

  /** Counts the rows of one instant that go before a line of a file, at any node. */
  private long rowsAhead(long atNanos, int file, long line) {
    long rows = 0;
    for (TracedClass other : classes.values()) {
      if (other.file() <= file) {
        rows += other.replay().countAt(atNanos, other.file() == file ? line : Long.MAX_VALUE);
      }
    }
    return rows;
  }

  private static boolean mayMeet(List<WorkloadClass> traced, Machine machine) {
    long groups = traced.stream().map(work -> work.arrivals().nodes()).distinct().count();
    return traced.stream().anyMatch(TraceTimetable::leavesItsNode)
        && (groups > 1 || machine.nodesOf(traced.get(0).arrivals().nodes()).size() > 1);
  }

  private static boolean leavesItsNode(WorkloadClass work) {
    return work.steps().isEmpty()
        || work.steps().stream().anyMatch(step -> step.node() != null || step.across() != null);
  }
}
