package snsim.kernel.engine;

import java.util.List;
import snsim.kernel.Portable;

/**
 * One partition's nodes and telemetry. Counts are totals since the start of the run.
 *
 * @param waitingNanos wall time spent waiting for other partitions
 * @param actors one entry for each kind of actor that the partition has
 */
public record PartitionReading(
    int partition,
    long events,
    long windows,
    long waitingNanos,
    List<ActorKind> actors,
    List<NodeReading> nodes)
    implements Portable {

  /**
   * Telemetry of all actors that share a port.
   *
   * @param timedMessages how many of the messages had their handler timed
   * @param timedNanos the wall time of those handlers
   */
  public record ActorKind(
      int port, String name, long messages, long timedMessages, long timedNanos) {}
}
