package snsim.node.query;

import static java.util.Objects.requireNonNull;

import org.jspecify.annotations.Nullable;
import snsim.kernel.AddressedMessage;
import snsim.kernel.Node;
import snsim.kernel.Time;
import snsim.node.context.NodeContext;
import snsim.node.meter.Awaited;
import snsim.node.meter.Meters;
import snsim.node.path.LapTimer;
import snsim.node.query.exchange.Batching;
import snsim.node.query.exchange.Inbox;
import snsim.node.query.exchange.Outbox;
import snsim.node.query.exchange.StreamCarrier;
import snsim.node.query.exchange.StreamFrames;
import snsim.node.query.exchange.StreamRoute;
import snsim.node.query.operator.RunningOperator;
import snsim.node.query.placement.PlacedInput;
import snsim.node.query.placement.PlacedOperator;
import snsim.node.query.placement.PlacedPlan;
import snsim.node.query.task.Task;
import snsim.node.query.task.TaskGroup;
import snsim.node.query.task.TupleSink;
import snsim.workload.plan.PlanEdge;
import snsim.workload.plan.QueryPlan;
import snsim.workload.plan.TupleVolume;
import snsim.workload.scenario.Costs;
import snsim.workload.scenario.Query;

/** Connects the operators of one query on one node to their consumers, here and elsewhere. */
final class QueryStreams implements StreamCarrier {
  /** Timing every batch would slow the run, and a CPU that takes less has no long queue. */
  private static final long NOTABLE_RECEIPT_NANOS = 5 * Time.MILLISECOND;

  private final NodeContext context;
  private final long key;
  private final PlacedPlan placed;
  private final TaskGroup tasks;
  private final @Nullable StreamFrames frames;

  /** These arrays are indexed by the id of the operator that produces the stream. */
  private final @Nullable Outbox[] outboxes;

  private final @Nullable Inbox[] inboxes;
  private final @Nullable Task[] receivers;
  private final @Nullable LapTimer[] receipts;

  QueryStreams(
      NodeContext context,
      long key,
      PlacedPlan placed,
      TaskGroup tasks,
      @Nullable StreamFrames frames) {
    this.context = context;
    this.key = key;
    this.placed = placed;
    this.tasks = tasks;
    this.frames = frames;
    int operators = placed.operators().size();
    outboxes = new Outbox[operators];
    inboxes = new Inbox[operators];
    receivers = new Task[operators];
    receipts = new LapTimer[operators];
  }

  /** Opens the stream into an operator on this node, and adds the task that reads the stream. */
  void receiveInto(int consumer, TupleSink input, int producer, PlacedInput how) {
    int senders = how.flow() == PlanEdge.Flow.LOCAL ? 1 : placed.operator(producer).nodes().length;
    Inbox inbox = new Inbox(this, producer, senders, batching(producer, how), input);
    QueryPlan plan = placed.plan();
    if (frames != null) {
      int pageBytes = context.hardware().pageSizeBytes();
      inbox.keepIn(frames.newLoan(), plan.operator(producer).output().tuplesPer(pageBytes));
    }
    inboxes[producer] = inbox;
    receipts[producer] = tasks.timers().add(consumer);
    receivers[producer] =
        tasks.add(
            consumer, inbox, 1, plan.pipelines().get(plan.pipelineOf()[producer]).priorityDrop());
  }

  /** Opens the stream from an operator on this node to the given nodes. */
  Outbox sendFrom(
      RunningOperator operator, int producer, PlacedInput how, int[] nodes, Runnable onClosed) {
    Costs costs = context.costs();
    PlacedOperator senders = placed.operator(producer);
    int number = senders.instanceOn(context.node().id());
    TupleVolume volume =
        placed.plan().operator(producer).output().withTuples(senders.output()[number]);
    double perTuple =
        switch (how.flow()) {
          case LOCAL -> costs.queueTuple();
          case HASH -> costs.hashTuple() + costs.writeTuple();
          case ROUND_ROBIN, BROADCAST -> costs.writeTuple();
        };
    boolean local = how.flow() == PlanEdge.Flow.LOCAL;
    int[] to = local ? new int[] {context.node().id()} : nodes;
    long[] shares = local ? new long[] {volume.tuples()} : how.sharesOf(number, senders.output());
    int first = (int) ((long) number * to.length / senders.nodes().length);
    boolean paced = context.present().machine().network().flowControl();
    StreamRoute route = new StreamRoute(producer, to, shares, volume, first, perTuple, paced);
    Outbox outbox = new Outbox(tasks, this, route, batching(producer, how), operator, onClosed);
    outboxes[producer] = outbox;
    if (placed.plan().piping() == Query.Pipelines.MATERIALIZED) {
      outbox.withhold();
    }
    if (frames != null) {
      outbox.keepIn(frames.newLoan(), volume.tuplesPer(context.hardware().pageSizeBytes()));
    }
    return outbox;
  }

  void receive(PeerMessage.TupleBatch batch) {
    if (batch.fromNode() != context.node().id()) {
      timeReceipt(batch.producer());
    }
    requireNonNull(inboxes[batch.producer()])
        .receive(batch.fromNode(), batch.tuples(), batch.last(), batch.wantsCredit());
    requireNonNull(receivers[batch.producer()]).wake();
  }

  void receive(PeerMessage.BatchCredit credit) {
    requireNonNull(outboxes[credit.producer()]).credit(credit.fromNode());
  }

  @Override
  public AddressedMessage<?> batch(int producer, long tuples, boolean last, boolean wantsCredit) {
    return QueryProcessor.PORT.address(
        new PeerMessage.TupleBatch(key, producer, context.node().id(), tuples, last, wantsCredit));
  }

  /** Credits model the link's flow control, so they cost no CPU time and are not packets. */
  @Override
  public void credit(int producer, int toNode) {
    Node node = context.node();
    PeerMessage credit = new PeerMessage.BatchCredit(key, producer, node.id());
    if (toNode == node.id()) {
      node.send(QueryProcessor.PORT, credit);
    } else {
      node.sendTo(toNode, context.signalNanos(), QueryProcessor.PORT, credit);
    }
  }

  /** A stream can be held up by the link and the CPU that receive it, while no task is. */
  private void timeReceipt(int producer) {
    long now = context.node().now();
    Meters meters = context.meters();
    long linkNanos = meters.linkNanos(tasks.owner().request());
    if (linkNanos == 0 && meters.receiptCpuNanos() < NOTABLE_RECEIPT_NANOS) {
      return;
    }
    LapTimer timer = requireNonNull(receipts[producer]);
    long atCpu = now - meters.receiptCpuNanos();
    timer.resume(Awaited.NETWORK, atCpu - linkNanos);
    timer.watch().enter(Awaited.CPU, atCpu);
    timer.pause(now);
  }

  private Batching batching(int producer, PlacedInput how) {
    TupleVolume all = placed.plan().operator(producer).output();
    boolean split = how.flow() == PlanEdge.Flow.HASH || how.flow() == PlanEdge.Flow.ROUND_ROBIN;
    long pairs =
        (long) placed.operator(producer).nodes().length * (split ? how.intake().length : 1);
    return Batching.of(all.withTuples(all.tuples() / pairs), context.present().machine());
  }
}
