package snsim.cluster.split;

import com.esotericsoftware.kryo.KryoException;
import com.esotericsoftware.kryo.io.Input;
import com.esotericsoftware.kryo.io.Output;
import java.util.Arrays;
import snsim.cluster.channel.PartitionLinks;
import snsim.cluster.wire.Codec;
import snsim.cluster.wire.WireFailure;
import snsim.kernel.Time;
import snsim.kernel.engine.ModeChoice;
import snsim.kernel.engine.NodeRunner;
import snsim.kernel.engine.OutgoingEvents;
import snsim.kernel.engine.Partitioning;
import snsim.kernel.engine.Peers;
import snsim.kernel.engine.WindowLoop;

/**
 * Takes one partition through its windows, and carries its rounds to its peers on workers. A round
 * is one batch for each peer: the promise, and then the events for that peer's nodes, if any.
 *
 * <p>Partition 0 measures whether lockstep or overlap is faster. Every few hundred windows it halts
 * all partitions, and tells them how to go on.
 */
final class WindowExchange implements Peers {
  private static final int CHOOSER = 0;
  private static final byte OVERLAPPED = 1;

  /** Halting and going on take a few exchanges, which are little against this many. */
  private static final int LEAST_WINDOWS = 300;

  private static final int BATCH_BYTES = 1 << 10;

  /** A buffer that a rare large batch has grown beyond this is given back. */
  private static final int KEPT_BYTES = 4 << 20;

  private final NodeRunner runner;
  private final int[] owners;
  private final int self;
  private final Codec codec;
  private final PartitionLinks links;
  private final WindowLoop loop;
  private final ModeChoice choice;
  private final Output[] batches;
  private final Input reader = new Input();

  /** Takes a choice between lockstep, which is mode 0, and overlap. */
  WindowExchange(
      NodeRunner runner,
      Partitioning partitioning,
      int self,
      Codec codec,
      PartitionLinks links,
      ModeChoice choice) {
    this.runner = runner;
    this.owners = partitioning.owners();
    this.self = self;
    this.codec = codec;
    this.links = links;
    this.choice = choice;
    this.loop = new WindowLoop(runner, this);
    this.batches = new Output[partitioning.partitions()];
    Arrays.setAll(batches, peer -> new Output(BATCH_BYTES, Codec.MAX_MESSAGE_BYTES));
  }

  /** Handles the events before the goal. All partitions must be given the same goal. */
  void advanceTo(long goalNanos) {
    boolean reached = false;
    while (!reached) {
      reached = self == CHOOSER ? leadTowards(goalNanos) : followTowards(goalNanos);
    }
  }

  @Override
  public void post(long promiseNanos, OutgoingEvents events) {
    long start = System.nanoTime();
    write(promiseNanos, events);
    for (int peer = 0; peer < batches.length; peer++) {
      Output batch = batches[peer];
      if (peer != self) {
        links.send(peer, batch.getBuffer(), batch.position());
      }
      if (batch.getBuffer().length > KEPT_BYTES) {
        batch.setBuffer(new byte[BATCH_BYTES], Codec.MAX_MESSAGE_BYTES);
      }
    }
    runner.waited(System.nanoTime() - start);
  }

  @Override
  public long collect() {
    long start = System.nanoTime();
    long least = Time.NEVER;
    for (int peer = 0; peer < batches.length; peer++) {
      if (peer != self) {
        links.receive(peer, reader);
        least = Math.min(least, read());
      }
    }
    links.awaitSent();
    runner.waited(System.nanoTime() - start);
    return least;
  }

  private boolean leadTowards(long goalNanos) {
    byte[] mode = {(byte) choice.mode()};
    for (int peer = CHOOSER + 1; peer < batches.length; peer++) {
      links.send(peer, mode, mode.length);
    }
    // The peers may get the run's command milliseconds later, which is no mode's fault.
    loop.advance(0, false, () -> false);
    long start = System.nanoTime();
    long deadline = start + choice.roundNanos();
    long leastWindows = runner.windows() + LEAST_WINDOWS;
    long eventsBefore = runner.messages();
    boolean reached =
        loop.advance(
            goalNanos,
            mode[0] == OVERLAPPED,
            () -> runner.windows() >= leastWindows && System.nanoTime() - deadline > 0);
    choice.record(runner.messages() - eventsBefore, System.nanoTime() - start);
    return reached;
  }

  private boolean followTowards(long goalNanos) {
    long start = System.nanoTime();
    links.receive(CHOOSER, reader);
    runner.waited(System.nanoTime() - start);
    boolean overlapped = reader.readByte() == OVERLAPPED;
    loop.advance(
        0, false, () -> false); // One empty round, after which the chooser starts its clock.
    return loop.advance(goalNanos, overlapped, () -> false);
  }

  private void write(long promiseNanos, OutgoingEvents events) {
    for (Output batch : batches) {
      batch.reset();
      batch.writeLong(promiseNanos);
    }
    try {
      for (int i = 0; i < events.size(); i++) {
        Output batch = batches[owners[events.node(i)]];
        batch.writeVarInt(events.node(i), true);
        batch.writeLong(events.time(i));
        batch.writeLong(events.order(i));
        codec.write(events.message(i), batch);
      }
    } catch (KryoException e) {
      throw new WireFailure("cannot send a window's events", e);
    }
  }

  /** Hands the runner a batch's events, and returns the batch's promise. */
  private long read() {
    try {
      long promiseNanos = reader.readLong();
      while (reader.position() < reader.limit()) {
        int node = reader.readVarInt(true);
        runner.accept(node, reader.readLong(), reader.readLong(), codec.read(reader));
      }
      return promiseNanos;
    } catch (KryoException e) {
      throw new WireFailure("cannot read a window's events", e);
    }
  }
}
