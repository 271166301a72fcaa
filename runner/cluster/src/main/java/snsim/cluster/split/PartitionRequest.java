package snsim.cluster.split;

import java.util.List;
import snsim.cluster.files.ShippedRequest;
import snsim.kernel.engine.Partitioning;

/**
 * What the run asks of one partition on a worker.
 *
 * @param id names the partition among all that the run's process ever starts
 */
public record PartitionRequest(long id, Order order) {
  /** One thing to do. Unless it says otherwise, the answer is {@code true}. */
  public sealed interface Order {}

  /** Builds the nodes. The answer is the path at which peers reach the partition. */
  record Prepare(ShippedRequest request, Partitioning partitioning, int index) implements Order {}

  /** Gives the path of every partition, by index. */
  record Connect(List<String> paths) implements Order {}

  /** Handles every event before the goal. The answer is an {@link Outcome}. */
  record Advance(long goalNanos) implements Order {}

  /** Broadcasts the request's shift of the present time. */
  record Shift(ShippedRequest request, long nowNanos) implements Order {}

  /** The answer is the partition's reading. */
  record Read(long nowNanos) implements Order {}

  /** Ends the partition, whatever it is doing. */
  record Discard() implements Order {}

  /** How an advance ended. */
  public sealed interface Outcome {}

  /** The goal is reached. Both figures are totals since time 0. */
  record Reached(long workNanos, long bytesSent) implements Outcome {}

  /** The partition cannot go on, because a peer's batches do not arrive. */
  record Severed(int peer, String reason) implements Outcome {}
}
