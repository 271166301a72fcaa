package snsim.cluster.split;

import java.util.List;
import snsim.cluster.files.ShippedRequest;
import snsim.kernel.engine.Partitioning;

/**
 * What the run asks of one partition on a worker.
 *
 * @param id names the partition among all that the run's process ever starts
 */
public record PartitionRequest(long id, PartitionOrder order) {
  /** One thing to do. Unless it says otherwise, the answer is {@code true}. */
  public sealed interface PartitionOrder {}

  /** Builds the nodes. The answer is the path at which peers reach the partition. */
  record BuildNodes(ShippedRequest request, Partitioning partitioning, int index)
      implements PartitionOrder {}

  /** Gives the path of every partition, by index. */
  record Connect(List<String> paths) implements PartitionOrder {}

  /** Handles every event before the goal. The answer is an {@link AdvanceOutcome}. */
  record Advance(long goalNanos) implements PartitionOrder {}

  /** Broadcasts the request's shift of the present time. */
  record ApplyShift(ShippedRequest request, long nowNanos) implements PartitionOrder {}

  /** The answer is the partition's reading. */
  record TakeReading(long nowNanos) implements PartitionOrder {}

  /** Ends the partition, whatever it is doing. */
  record Discard() implements PartitionOrder {}

  /** How an advance ended. */
  public sealed interface AdvanceOutcome {}

  /** The goal is reached. Both figures are totals since time 0. */
  record Reached(long workNanos, long bytesSent) implements AdvanceOutcome {}

  /** The partition cannot go on, because a peer's batches do not arrive. */
  record Severed(int peer, String reason) implements AdvanceOutcome {}
}
