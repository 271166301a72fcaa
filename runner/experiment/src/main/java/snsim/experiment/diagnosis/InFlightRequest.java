package snsim.experiment.diagnosis;

import java.util.List;
import org.jspecify.annotations.Nullable;
import snsim.node.meter.Awaited;
import snsim.node.meter.LockedItem;
import snsim.node.path.PathSpan;

/**
 * A request that has arrived and not yet ended.
 *
 * @param name as in {@link WorkOwner#nameOf}
 * @param home the node that coordinates it
 * @param attempt counted from 1; 0 before it has started
 * @param step a query's operator, or a step of a transaction or job
 * @param nodes where it runs or holds something, in ascending order
 * @param waits what holds it up most comes first; at least one, and of a parallel query only a few
 * @param path its critical path so far
 */
public record InFlightRequest(
    String name,
    String className,
    long arrivalNanos,
    long ageNanos,
    int home,
    int attempt,
    String step,
    List<Integer> nodes,
    List<RequestWait> waits,
    List<PathSpan> path) {
  /**
   * One thing that a request waits for.
   *
   * @param node {@link PathSpan#NO_NODE} for admission
   * @param served whether the resource is working for the request, which else is in its queue
   * @param parts how many of the request's parts are there, such as a query's reads
   * @param holders the requests that hold the lock, each as its class and its name
   */
  public record RequestWait(
      Awaited resource,
      int node,
      boolean served,
      int parts,
      @Nullable LockedItem lock,
      List<String> holders) {
    /** Returns words such as "the lock on row 7 of accounts on node 3, held by transfers 0-12". */
    public String words() {
      if (lock != null) {
        return "the lock on "
            + lock.words()
            + (holders.isEmpty() ? "" : ", held by " + String.join(", ", holders));
      }
      String place = " of node " + node + (served ? ", in service" : ", in the queue");
      return switch (resource) {
        case CPU -> "the CPU" + place;
        case DISK -> "a disk" + place + (parts > 1 ? " with " + parts + " requests" : "");
        case NETWORK -> "the network link" + place;
        case LOG -> "the log" + place;
        case MEMORY -> "the memory of node " + node;
        case SLOTS -> "a slot on node " + node;
        case ADMISSION -> "the admission policy";
        case DELAY -> "a delay on node " + node;
        default -> "a message on its way";
      };
    }
  }
}
