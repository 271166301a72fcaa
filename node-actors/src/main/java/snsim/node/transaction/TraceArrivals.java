package snsim.node.transaction;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import snsim.kernel.Node;
import snsim.kernel.Time;
import snsim.workload.scenario.NodeRange;
import snsim.workload.scenario.WorkloadClass;
import snsim.workload.trace.ReplayedRequests;

/** Replays a node's share of a workload trace, which is dealt round-robin over a group of nodes. */
final class TraceArrivals {
  /**
   * The dealing of rows over one group. A shift ends it before the first row that is not yet due.
   */
  private static final class RowDeal {
    final NodeRange group;
    int end;

    RowDeal(NodeRange group, int end) {
      this.group = group;
      this.end = end;
    }
  }

  private final RequestIntake intake;
  private final Node node;
  private final int workloadClass;
  private final TraceTimetable timetable;
  private ReplayedRequests replay;
  private @Nullable RowDeal deal;

  TraceArrivals(RequestIntake intake, Node node, int workloadClass, TraceTimetable timetable) {
    this.intake = intake;
    this.node = node;
    this.workloadClass = workloadClass;
    this.replay = timetable.replayOf(workloadClass);
    this.timetable = timetable;
  }

  /**
   * Follows the class's settings from now on.
   *
   * @param group the nodes over which the rows are dealt; null if this node gets no more of them
   */
  void follow(WorkloadClass settings, @Nullable NodeRange group) {
    if (settings.arrivals().trace() != null) {
      replay = new ReplayedRequests(settings, replay.rows());
    }
    if (Objects.equals(group, deal == null ? null : deal.group)) {
      return;
    }
    int next = replay.countBefore(node.now());
    if (deal != null) {
      deal.end = next;
      deal = null;
    }
    if (group != null) {
      deal = new RowDeal(group, replay.count());
      // Each class starts at another node, so that many small ones do not crowd the first.
      int turn = node.id() - group.from() - workloadClass;
      await(deal, next + Math.floorMod(turn - next, group.size()));
    }
  }

  private void await(RowDeal rows, int request) {
    if (request < rows.end && replay.arrivalNanos(request) < Time.LIMIT) {
      timetable.add(intake, workloadClass, request, () -> arrive(rows, request));
    }
  }

  private void arrive(RowDeal rows, int request) {
    if (request >= rows.end) {
      return;
    }
    long arrival = intake.now();
    intake.submit(
        replay.scale(request),
        ending ->
            node.note(
                new ReplayedRequestEnded(
                    workloadClass, request, ending.atNanos() - arrival, ending.completed())));
    await(rows, request + rows.group.size());
  }
}
