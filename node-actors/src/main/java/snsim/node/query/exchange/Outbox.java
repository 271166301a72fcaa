package snsim.node.query.exchange;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import snsim.kernel.AddressedMessage;
import snsim.kernel.Node;
import snsim.node.cpu.Cpu;
import snsim.node.meter.WorkOwner;
import snsim.node.query.operator.RunningOperator;
import snsim.node.query.task.TaskEvent;
import snsim.node.query.task.TaskGroup;
import snsim.node.query.task.TupleSink;
import snsim.node.query.task.WaitStep;
import snsim.node.query.task.WorkSource;
import snsim.node.query.task.WorkUnit;

/**
 * The sending end of a stream. It sends full batches, and at the end one last batch to each
 * receiver. To keep queues bounded, only a few batches may be unread at a receiver. Beyond that,
 * the sender waits for a credit, which the receiver returns when it takes a batch.
 */
public final class Outbox implements TupleSink, WorkSource {
  /** The unread batches allowed for each CPU in use, over all receivers. Each may have two. */
  private static final int WINDOW = 16;

  /** So many last batches are asked for at once. A cancelled query still sends those. */
  private static final int LAST_BATCHES_AT_ONCE = 32;

  private final Node node;
  private final TaskGroup tasks;
  private final StreamCarrier carrier;
  private final StreamRoute route;
  private final Batching batching;
  private final RunningOperator producer;
  private final Runnable onClosed;
  private final OutputBuffers buffers;
  private final int window;
  private final int[] unread;
  private final List<WorkUnit> blocked = new ArrayList<>(1);
  private final WaitStep sendFull = this::sendFull;
  private @Nullable FrameLoan frames;
  private double tuplesPerPage;

  private boolean withheld;
  private boolean closing;
  private int lastSent;

  /** Opens the stream of an operator's output. {@code onClosed} runs after the last packet. */
  public Outbox(
      TaskGroup tasks,
      StreamCarrier carrier,
      StreamRoute route,
      Batching batching,
      RunningOperator producer,
      Runnable onClosed) {
    this.node = tasks.node();
    this.tasks = tasks;
    this.carrier = carrier;
    this.route = route;
    this.batching = batching;
    this.producer = producer;
    this.onClosed = onClosed;
    buffers =
        new OutputBuffers(
            route.shares(), route.tuples().tuples(), batching.tuples(), route.firstReceiver());
    int limited = Math.max(2, WINDOW * tasks.cpuParallelism() / route.receivers().length);
    window = route.flowControl() ? limited : Integer.MAX_VALUE;
    unread = new int[route.receivers().length];
  }

  @Override
  public boolean isReady() {
    return true;
  }

  @Override
  public void accept(long tuples, WorkUnit work) {
    producer.charge(tuples * route.costPerTuple(), work);
    buffers.add(tuples);
    fitFrames();
    if (!withheld && buffers.full() >= 0) {
      work.after(sendFull);
    }
  }

  @Override
  public boolean takesTuplesEarly() {
    return true;
  }

  @Override
  public long quietTuples() {
    if (frames != null) {
      return 0;
    }
    return withheld ? Long.MAX_VALUE : buffers.room();
  }

  /** Keeps every packet back until the stream ends. */
  public void withhold() {
    withheld = true;
  }

  /**
   * Has the tuples that are not yet sent take frames. Once the frames run out, nothing more is kept
   * back, and packets leave as they fill.
   */
  public void keepIn(FrameLoan loan, double perPage) {
    frames = loan;
    tuplesPerPage = perPage;
    Runnable sendOn =
        () -> {
          withheld = false;
          loan.onShortage(null);
        };
    loan.onShortage(withheld ? tasks.reply(TaskEvent.FRAMES_RAN_OUT, sendOn) : null);
  }

  /** Takes a credit from the receiver on a node. */
  public void credit(int fromNode) {
    int receiver = Arrays.binarySearch(route.receivers(), fromNode);
    unread[receiver]--;
    if (buffers.full() == receiver) {
      for (WorkUnit work : blocked) {
        node.send(work.reply(TaskEvent.CREDIT_RECEIVED));
      }
      blocked.clear();
    }
  }

  @Override
  public WorkSource close() {
    return this;
  }

  /** Describes the one unit of work that follows the producer's end: sending the last packets. */
  @Override
  public boolean next(WorkUnit work) {
    if (closing) {
      return false;
    }
    closing = true;
    if (buffers.full() >= 0) {
      work.after(sendFull);
    }
    work.after(this::sendLast);
    return true;
  }

  @Override
  public boolean isExhausted() {
    return closing;
  }

  @Override
  public @Nullable WorkSource end() {
    if (frames != null) {
      frames.hold(0);
    }
    onClosed.run();
    return null;
  }

  private boolean sendFull(WorkUnit work) {
    int receiver = buffers.full();
    if (receiver < 0) {
      return true;
    }
    if (unread[receiver] == window) {
      blocked.add(work);
      work.block();
      return false;
    }
    buffers.takeFull();
    unread[receiver]++;
    long tuples = batching.tuples();
    fitFrames();
    // To save events, ask for a credit only if a later batch will need it.
    boolean wantsCredit = buffers.unsent(receiver) / tuples >= window;
    AddressedMessage<?> batch = carrier.batch(route.producer(), tuples, false, wantsCredit);
    AddressedMessage<?> sent = work.reply(TaskEvent.BATCH_SENT);
    node.send(
        Cpu.PORT,
        message(receiver, tuples, batching.fullPackets(tuples), batch, work.owner(), sent));
    return false;
  }

  /** The reply to each last batch is the request for the next, so they go one after another. */
  private boolean sendLast(WorkUnit work) {
    if (lastSent == unread.length) {
      return true;
    }
    int from = lastSent;
    lastSent = Math.min(unread.length, from + LAST_BATCHES_AT_ONCE);
    AddressedMessage<?> chain = work.reply(TaskEvent.BATCH_SENT);
    for (int turn = lastSent - 1; turn >= from; turn--) {
      int receiver = (route.firstReceiver() + turn) % unread.length;
      long tuples = buffers.unsent(receiver);
      AddressedMessage<?> batch = carrier.batch(route.producer(), tuples, true, false);
      int packets = batching.fullPackets(tuples) + 1;
      chain = Cpu.PORT.address(message(receiver, tuples, packets, batch, work.owner(), chain));
    }
    node.send(chain);
    return false;
  }

  private void fitFrames() {
    if (frames != null) {
      frames.hold(Math.ceil(buffers.waiting() / tuplesPerPage));
    }
  }

  private Cpu.SendMessage message(
      int receiver,
      long tuples,
      int packets,
      AddressedMessage<?> batch,
      WorkOwner owner,
      AddressedMessage<?> sent) {
    int to = route.receivers()[receiver];
    long bytes = tuples * route.tuples().tupleBytes();
    if (to != node.id()) {
      producer.countSent(bytes);
    }
    return new Cpu.SendMessage(owner, to, bytes, packets, batch, sent);
  }
}
