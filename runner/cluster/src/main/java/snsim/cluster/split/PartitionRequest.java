package snsim.cluster.split;

import java.util.List;
import snsim.cluster.files.ShippedRequest;
import snsim.kernel.engine.Partitioning;

/**
 * What the run asks of one partition on a worker.
 *
 * @param id names the partition among all that the run's process ever starts
 */
public record PartitionRequest(long id, PartitionCommand command) {
  /**
   * One thing for the partition to do. The answer is {@code true}, unless the command says
   * otherwise.
   */
  public sealed interface PartitionCommand {}

  /** Builds the nodes. The answer is the path at which peers reach the partition. */
  record BuildNodes(ShippedRequest request, Partitioning partitioning, int index)
      implements PartitionCommand {}

  /** Gives the path of every partition, by index. */
  record Connect(List<String> paths) implements PartitionCommand {}

  /** Handles every event before the goal. The answer is an {@link AdvanceOutcome}. */
  record Advance(long goalNanos) implements PartitionCommand {}

  /**
   * Tells the partition's nodes of the shift that the request's scenario has at the present time.
   */
  record ApplyShift(ShippedRequest request, long nowNanos) implements PartitionCommand {}

  /** Reads the meters of the partition's nodes. The answer is a {@code PartitionReading}. */
  record TakeReading(long nowNanos) implements PartitionCommand {}

  /** Ends the partition, whatever it is doing. */
  record Discard() implements PartitionCommand {}

  /** How an advance ended. */
  public sealed interface AdvanceOutcome {}

  /** The goal is reached. Both figures are totals since time 0. */
  record Reached(long workNanos, long bytesSent) implements AdvanceOutcome {}

  /** The partition cannot go on, because a peer's batches do not arrive. */
  record LinkBroken(int peer, String reason) implements AdvanceOutcome {}
}
