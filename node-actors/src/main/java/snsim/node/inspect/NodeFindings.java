package snsim.node.inspect;

import java.util.List;
import org.jspecify.annotations.Nullable;
import snsim.kernel.Portable;
import snsim.node.meter.Awaited;
import snsim.node.meter.LockedItem;
import snsim.node.path.Lap;
import snsim.node.path.PathSpan;
import snsim.node.path.QueryTimeline;

/** What one node knows of the requests that were asked about. */
public record NodeFindings(
    List<HeldRequest> held,
    List<PresentWait> waits,
    List<QueryPart> queries,
    List<RequestPath> paths)
    implements Portable {
  /**
   * A request at its coordinator.
   *
   * @param attemptKey -1 if it has not started on this node
   * @param attempt counted from 1; 0 in the input queue, and -1 if it was routed to another node
   * @param nodes where a transaction has sent operations
   * @param path up to now. Its last span names the present step.
   */
  public record HeldRequest(
      RequestAge age,
      int home,
      long attemptKey,
      int attempt,
      List<Integer> nodes,
      List<PathSpan> path) {}

  /**
   * Some of a request's parts at a resource.
   *
   * @param served whether they are in service, and not in the queue
   * @param holders for a lock, the keys of the attempts that hold it
   */
  public record PresentWait(
      long request,
      Awaited resource,
      int node,
      boolean served,
      int parts,
      @Nullable LockedItem lock,
      List<Long> holders) {}

  /**
   * A running query's part on a node.
   *
   * @param atWork the ids of the operators that do not just wait for other operators; only the one
   *     that lacks memory, if there is one
   * @param timeline what the coordinator knows; null from the operators' nodes
   */
  public record QueryPart(
      long request,
      int node,
      List<Integer> atWork,
      List<Lap> laps,
      @Nullable QueryTimeline timeline) {}

  /** The critical path of a job that is on this node, or of a request that has just ended. */
  public record RequestPath(long request, List<PathSpan> spans) {}
}
