package snsim.experiment.totals;

import java.util.List;
import snsim.node.meter.Gauge;
import snsim.node.meter.MeterReading;

/**
 * The queues of one kind at one instant, such as those for memory.
 *
 * @param node where the longest one is
 * @param length of that one
 * @param total of all nodes' queues
 */
public record LongestQueue(int node, long length, long total) {
  static LongestQueue of(List<MeterReading> nodes, Gauge queue) {
    int longest = 0;
    long total = 0;
    for (int node = 0; node < nodes.size(); node++) {
      total += (long) nodes.get(node).level(queue);
      longest = nodes.get(node).level(queue) > nodes.get(longest).level(queue) ? node : longest;
    }
    return new LongestQueue(longest, (long) nodes.get(longest).level(queue), total);
  }
}
