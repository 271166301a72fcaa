package snsim.cluster.split;

import java.util.List;
import org.jspecify.annotations.Nullable;
import snsim.cluster.files.ShippedRequest;
import snsim.cluster.member.NamedEndpoint;
import snsim.kernel.Portable;
import snsim.kernel.engine.PartitionReading;
import snsim.kernel.engine.Partitioning;

/**
 * What the run asks of one partition on a worker.
 *
 * @param id names the partition among all that the run's process ever starts
 */
public record PartitionRequest(long id, PartitionCommand command) {
  /**
   * One thing for the partition to do. The answer is an {@link AdvanceOutcome}, unless the command
   * says otherwise.
   */
  public sealed interface PartitionCommand {}

  /**
   * Builds the nodes. The answer is the address at which peers reach the partition.
   *
   * @param secret what a connection must show to become a link of this attempt
   */
  record BuildNodes(ShippedRequest request, Partitioning partitioning, int index, String secret)
      implements PartitionCommand {}

  /** Gives the address of every partition, by index. */
  record Connect(List<NamedEndpoint> workers) implements PartitionCommand {}

  /** Handles every event before the goal, and may then read. */
  record Advance(long goalNanos, boolean read) implements PartitionCommand {}

  /**
   * Tells the partition's nodes of the shift that the request's scenario has at the present time.
   */
  record ApplyShift(ShippedRequest request, long nowNanos) implements PartitionCommand {}

  /** Puts a question to the partition's nodes. The answer is their {@code NodeAnswers}. */
  record AskNodes(Portable question, long nowNanos) implements PartitionCommand {}

  /** Asks for the {@code LinkCounts}, which the worker gives at once, even during a window. */
  record CountBytes() implements PartitionCommand {}

  /** Ends the partition, whatever it is doing. The answer is {@code true}. */
  record Discard() implements PartitionCommand {}

  /** How a command ended that needs the partition's peers. */
  public sealed interface AdvanceOutcome {}

  /**
   * The goal is reached. The times and counts are totals since time 0.
   *
   * @param wallNanos the wall time spent advancing
   * @param workNanos the part of it spent handling events, which one thread would have to spend too
   * @param reading null unless it was asked for
   */
  record Reached(long wallNanos, long workNanos, long bytesSent, @Nullable PartitionReading reading)
      implements AdvanceOutcome {}

  /** The partition cannot go on, because a peer's batches do not arrive. */
  record LinkBroken(int peer, String reason) implements AdvanceOutcome {}
}
