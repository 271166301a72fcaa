package snsim.cluster.split;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.Queue;
import snsim.cluster.wire.Codec;
import snsim.kernel.engine.NodeRunner;
import snsim.kernel.engine.Partition;
import snsim.kernel.engine.Partitioning;

/**
 * Takes one partition through its windows. In each round, the partition sends every peer a batch of
 * events with a bound: the time of its earliest pending event. Once it has every peer's batch, it
 * runs the window that starts at the least bound. All partitions see the same bounds, so they reach
 * the goal time in the same round, with no coordinator.
 */
final class WindowExchange {
  /** Carries batches to a peer, whole and in order. */
  @FunctionalInterface
  interface BatchSender {
    void send(int peer, byte[] batch);
  }

  private final Partition partition;
  private final Partitioning partitioning;
  private final int self;
  private final Codec codec;
  private final BatchSender sender;

  /**
   * The batches received, by peer. A peer may be one round ahead, so two of its batches can be
   * waiting.
   */
  private final List<Queue<byte[]>> inboxes = new ArrayList<>();

  private boolean advancing;
  private long goalNanos;
  private long ownBound;
  private long doneBefore;
  private long workNanos;
  private long lastWorked;

  WindowExchange(
      Partition partition, Partitioning partitioning, int self, Codec codec, BatchSender sender) {
    this.partition = partition;
    this.partitioning = partitioning;
    this.self = self;
    this.codec = codec;
    this.sender = sender;
    for (int peer = 0; peer < partitioning.partitions(); peer++) {
      inboxes.add(new ArrayDeque<>());
    }
  }

  /**
   * Starts to advance to a simulated time, and returns whether the partition has already reached
   * it.
   */
  boolean advanceTo(long timeNanos) {
    goalNanos = timeNanos;
    advancing = true;
    lastWorked = System.nanoTime();
    sendBatches();
    return proceed();
  }

  /** Takes in a peer's batch, and returns whether that made the partition reach its goal. */
  boolean receive(int peer, byte[] batch) {
    inboxes.get(peer).add(batch);
    return advancing && proceed();
  }

  /** Returns the wall time spent handling events, which one thread would have had to spend too. */
  long workNanos() {
    return workNanos;
  }

  private boolean proceed() {
    while (heardFromAll()) {
      long leastBound = takeBatches();
      long start = System.nanoTime();
      partition.runner().waited(start - lastWorked);
      if (doneBefore == goalNanos) {
        advancing = false;
        return true;
      }
      doneBefore = Math.min(leastBound, goalNanos);
      partition.runner().runBefore(doneBefore);
      lastWorked = System.nanoTime();
      workNanos += lastWorked - start;
      sendBatches();
    }
    return false;
  }

  private void sendBatches() {
    NodeRunner runner = partition.runner();
    ownBound = Math.min(runner.promise(), runner.promiseOfOutbox());
    WindowBatch[] batches =
        WindowBatch.deal(ownBound, runner.outbox(), partitioning.owners(), inboxes.size());
    runner.outbox().clear();
    for (int peer = 0; peer < batches.length; peer++) {
      if (peer != self) {
        sender.send(peer, codec.encode(batches[peer]));
      }
    }
  }

  private boolean heardFromAll() {
    for (int peer = 0; peer < inboxes.size(); peer++) {
      if (peer != self && inboxes.get(peer).isEmpty()) {
        return false;
      }
    }
    return true;
  }

  private long takeBatches() {
    long leastBound = ownBound;
    for (int peer = 0; peer < inboxes.size(); peer++) {
      if (peer != self) {
        WindowBatch batch = codec.decode(inboxes.get(peer).remove(), WindowBatch.class);
        batch.deliverTo(partition);
        leastBound = Math.min(leastBound, batch.bound());
      }
    }
    return leastBound;
  }
}
