package snsim.experiment.results;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import snsim.node.inspect.SlowestEnded;
import snsim.node.path.PathSpan;

/**
 * One of a class's slowest requests.
 *
 * @param name the node at which it arrived, and its number among that node's arrivals
 * @param replication counted from 0
 * @param nanos its response time; if it is unfinished, its age when the run ended
 * @param waitingFor what an unfinished request was waiting for then; empty for a finished one
 * @param path its critical path, whose times add up to {@code nanos}
 */
public record SlowRequest(
    String className,
    String name,
    int replication,
    long arrivalNanos,
    long nanos,
    String waitingFor,
    List<PathSpan> path) {
  /** Whether it ended before the run did. */
  public boolean finished() {
    return waitingFor.isEmpty();
  }

  /**
   * Returns the slowest few of each class, the slowest first. Of equals, the earlier in the list
   * stay.
   */
  public static List<SlowRequest> slowest(List<SlowRequest> requests) {
    Map<String, Integer> counts = new HashMap<>();
    List<SlowRequest> kept = new ArrayList<>();
    for (SlowRequest each :
        requests.stream().sorted(Comparator.comparingLong(one -> -one.nanos)).toList()) {
      if (counts.merge(each.className, 1, Integer::sum) <= SlowestEnded.KEPT) {
        kept.add(each);
      }
    }
    return List.copyOf(kept);
  }
}
