package snsim.node.transaction;

import snsim.kernel.Node;
import snsim.kernel.Time;
import snsim.workload.scenario.Arrivals;
import snsim.workload.scenario.Machine;
import snsim.workload.scenario.NodeRange;
import snsim.workload.trace.ReplayedRequests;

/** Replays a node's share of a workload trace, which is dealt round-robin over a group of nodes. */
final class TraceArrivals implements ArrivalSource {
  private final RequestIntake intake;
  private final Node node;
  private final int workloadClass;
  private final ReplayedRequests replay;
  private final TraceTimetable timetable;
  private int stride;

  TraceArrivals(RequestIntake intake, Node node, int workloadClass, TraceTimetable timetable) {
    this.intake = intake;
    this.node = node;
    this.workloadClass = workloadClass;
    this.replay = timetable.replayOf(workloadClass);
    this.timetable = timetable;
  }

  @Override
  public void follow(Arrivals arrivals, Machine machine) {
    if (stride == 0) {
      NodeRange group = machine.nodesOf(arrivals.nodes());
      stride = group.size();
      // Each class starts at another node, so that many small ones do not crowd the first.
      await(Math.floorMod(node.id() - group.from() - workloadClass, stride));
    }
  }

  private void await(int request) {
    if (request < replay.count() && replay.arrivalNanos(request) < Time.LIMIT) {
      timetable.add(intake, workloadClass, request, () -> arrive(request));
    }
  }

  private void arrive(int request) {
    long arrival = intake.now();
    intake.submit(
        replay.scale(request),
        ending ->
            node.note(
                new ReplayedRequestEnded(
                    workloadClass, request, ending.atNanos() - arrival, ending.completed())));
    await(request + stride);
  }
}
