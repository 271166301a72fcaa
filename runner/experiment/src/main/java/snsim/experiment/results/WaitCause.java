package snsim.experiment.results;

import java.util.List;
import snsim.node.meter.Awaited;

/**
 * The bottleneck: the resource that is to blame for the waiting.
 *
 * @param nodes where it is, the worst first; none if the whole machine is alike
 * @param words names it, as in "the disks of node 3"
 * @param requests the mean number that waited for it, or for its symptoms
 * @param share of the time of all requests in flight, likewise
 * @param symptoms the resources that requests waited for because of it, the nearest to it first
 */
public record WaitCause(
    Awaited resource,
    List<Integer> nodes,
    String words,
    double requests,
    double share,
    List<Awaited> symptoms) {
  /** Returns a short name for a table, such as "disk, node 3" or "cpu, all nodes". */
  public String label() {
    String where = nodes.size() == 1 ? "node " + nodes.get(0) : nodes.size() + " nodes";
    return resource.key()
        + (resource == Awaited.ADMISSION ? "" : ", " + (nodes.isEmpty() ? "all nodes" : where));
  }
}
