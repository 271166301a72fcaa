package snsim.node.query;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import snsim.control.protocol.RequestId;
import snsim.kernel.AddressedMessage;
import snsim.kernel.Node;
import snsim.node.buffer.BufferManager;
import snsim.node.context.NodeContext;
import snsim.node.cpu.Cpu;
import snsim.node.inspect.Inspection;
import snsim.node.inspect.NodeFindings;
import snsim.node.meter.Awaited;
import snsim.node.meter.WorkOwner;
import snsim.node.path.Lap;
import snsim.node.path.LapTimer;
import snsim.node.path.QueryTimers;
import snsim.node.query.exchange.StreamFrames;
import snsim.node.query.operator.InstanceReport;
import snsim.node.query.operator.InstanceSetup;
import snsim.node.query.operator.OperatorFactory;
import snsim.node.query.operator.RunningOperator;
import snsim.node.query.placement.MemoryShares;
import snsim.node.query.placement.PlacedInput;
import snsim.node.query.placement.PlacedPlan;
import snsim.node.query.storage.TemporarySpace;
import snsim.node.query.task.TaskGroup;
import snsim.node.query.task.TupleSink;
import snsim.workload.plan.OperatorLocation;
import snsim.workload.plan.PlanEdge;
import snsim.workload.plan.QueryPlan;
import snsim.workload.scenario.Query;

/** One query's part on one node: its operators there, their tasks and their memory. */
final class QueryParticipant {
  private final NodeContext context;
  private final RequestId id;
  private final WorkOwner owner;
  private final PlacedPlan placed;
  private final TaskGroup tasks;
  private final QueryStreams streams;
  private final @Nullable StreamFrames frames;
  private final MemoryShares shares;
  private final @Nullable MemoryReservation reservation;
  private final Runnable onEnd;

  /** Indexed by operator id; null for an operator that does not run on this node. */
  private final @Nullable RunningOperator[] operators;

  /** For each pipeline, the operators and outgoing streams here that have not ended. */
  private final int[] unfinished;

  private final BitSet started = new BitSet();
  private final LapTimer startUp;
  private @Nullable LapTimer memoryWait;
  private long waitingSince = -1;
  private long memoryWaitNanos;
  private PeerMessage.@Nullable StartOperators answeredAtGrant;

  QueryParticipant(
      NodeContext context,
      RequestId id,
      WorkOwner owner,
      PlacedPlan placed,
      TemporarySpace space,
      @Nullable MemoryReservation reservation,
      Runnable onEnd) {
    this.context = context;
    this.id = id;
    this.owner = owner;
    this.placed = placed;
    this.reservation = reservation;
    this.onEnd = onEnd;
    QueryPlan plan = placed.plan();
    int cpus =
        plan.cpuParallelism() == 0 ? context.hardware().cpu().count() : plan.cpuParallelism();
    tasks = new TaskGroup(context.node(), QueryProcessor::reply, owner, cpus);
    startUp = tasks.timers().add(Lap.START_UP);
    boolean takesFrames = context.present().machine().buffer().streamsTakeFrames();
    frames = takesFrames ? new StreamFrames(context.node(), id.key()) : null;
    streams = new QueryStreams(context, id.key(), placed, tasks, frames);
    shares = new MemoryShares(placed, context.node().id());
    operators = new RunningOperator[plan.operators().size()];
    unfinished = new int[plan.pipelines().size()];
    for (int each = 0; each < operators.length; each++) {
      int number = placed.operator(each).instanceOn(context.node().id());
      if (number >= 0) {
        add(new InstanceSetup(context, id, tasks, space, placed, each, number));
      }
      for (int input = 0; input < plan.operator(each).inputs().size(); input++) {
        connect(each, input);
      }
    }
  }

  QueryStreams streams() {
    return streams;
  }

  TaskGroup tasks() {
    return tasks;
  }

  /** Acts on the coordinator's first message. Operators that need memory do nothing without it. */
  void start(PeerMessage.StartOperators start) {
    if (reservation == null) {
      acknowledge(start);
      return;
    }
    waitingSince = context.node().now();
    answeredAtGrant = start.memoryFirst() ? start : null;
    reservation.listen(() -> memoryChanged(reservation));
    timeMemory(reservation);
    if (reservation.isGranted()) {
      memoryChanged(reservation);
    }
    if (!start.memoryFirst()) {
      acknowledge(start);
    }
  }

  /** Starts the operators that a message names, and then acknowledges the message. */
  void acknowledge(PeerMessage.StartOperators start) {
    afterStarting(
        start::starts, () -> tellCoordinator(new PeerMessage.StartAcknowledged(id.key())));
  }

  /** Starts those operators of a pipeline that have not started, and lets its sources produce. */
  void open(int pipeline) {
    QueryPlan plan = placed.plan();
    afterStarting(
        each -> plan.pipelineOf()[each] == pipeline,
        () -> {
          if (plan.start() == Query.StartProtocol.SEQUENTIAL) {
            tellCoordinator(new PeerMessage.StartAcknowledged(id.key()));
          }
          for (int each = 0; each < operators.length; each++) {
            if (plan.pipelineOf()[each] == pipeline) {
              openOperator(each);
            }
          }
          tasks.wake();
        });
  }

  void describe(Inspection inspection) {
    if (inspection.wants(owner.request())) {
      QueryTimers timers = tasks.timers();
      boolean lacksMemory = reservation != null && reservation.isAwaited();
      List<Integer> atWork = lacksMemory ? List.of(firstHolder()) : timers.atWork();
      inspection.add(
          new NodeFindings.QueryPart(
              owner.request(), context.node().id(), atWork, timers.laps(), null));
      if (lacksMemory) {
        inspection.waits(owner.request(), Awaited.MEMORY, false);
      }
    }
  }

  /** Stops the tasks and deletes their files. */
  void abort() {
    tasks.stop();
    forEachHere(each -> true, RunningOperator::dropFiles);
    if (frames != null) {
      frames.abandon();
    }
  }

  private void openOperator(int each) {
    RunningOperator operator = operators[each];
    if (operator == null || tasks.isStopped()) {
      return;
    }
    operator.open();
    if (frames != null && placed.plan().operator(each).isSource()) {
      double reads = (double) operator.ownReads() * tasks.cpuParallelism();
      frames.scanStarted(each, reads * context.present().machine().extentPages());
    }
  }

  private void add(InstanceSetup instance) {
    int each = instance.id();
    int pipeline = placed.plan().pipelineOf()[each];
    RunningOperator operator = OperatorFactory.create(instance);
    operators[each] = operator;
    unfinished[pipeline]++;
    operator.connect(null, () -> operatorEnded(each));
    if (instance.planned().location() instanceof OperatorLocation.Data
        && context.present().machine().buffer().cold()) {
      context.node().send(BufferManager.PORT, new BufferManager.DropCleanPages());
    }
    if (operator.ownReads() > 0) {
      tasks.add(
          each,
          operator,
          operator.ownReads(),
          placed.plan().pipelines().get(pipeline).priorityDrop());
    }
  }

  private void connect(int consumer, int input) {
    int producer = placed.plan().operator(consumer).inputs().get(input).producer();
    PlacedInput how = placed.operator(consumer).inputs().get(input);
    RunningOperator from = operators[producer];
    RunningOperator to = operators[consumer];
    TupleSink sink = to == null ? null : to.input(input);
    if (how.flow() != PlanEdge.Flow.LOCAL
        || placed.plan().piping() == Query.Pipelines.ASYNCHRONOUS) {
      if (sink != null) {
        streams.receiveInto(consumer, sink, producer, how);
      }
      if (from != null) {
        int pipeline = placed.plan().pipelineOf()[producer];
        unfinished[pipeline]++;
        sink =
            streams.sendFrom(
                from, producer, how, placed.operator(consumer).nodes(), () -> partEnded(pipeline));
      }
    }
    if (from != null) {
      from.connect(sink, () -> operatorEnded(producer));
    }
  }

  private void timeMemory(MemoryReservation held) {
    long now = context.node().now();
    if (held.isAwaited()) {
      if (memoryWait == null) {
        memoryWait = tasks.timers().add(firstHolder());
      }
      memoryWait.resume(Awaited.MEMORY, now);
    } else if (memoryWait != null) {
      memoryWait.pause(now);
    }
  }

  private int firstHolder() {
    return IntStream.range(0, operators.length)
        .filter(each -> operators[each] != null && placed.operator(each).maxPages() > 0)
        .findFirst()
        .orElse(Lap.START_UP);
  }

  private void memoryChanged(MemoryReservation held) {
    timeMemory(held);
    for (int each : shares.holders()) {
      requireNonNull(operators[each])
          .allot(shares.shareOf(each, held.pages()), held.isBelowMinimum());
    }
    tasks.wakeSoon();
    if (waitingSince >= 0) {
      memoryWaitNanos = context.node().now() - waitingSince;
      waitingSince = -1;
      if (answeredAtGrant != null) {
        acknowledge(answeredAtGrant);
      }
    }
  }

  private void afterStarting(IntPredicate chosen, Runnable then) {
    double instructions = 0;
    for (int each = 0; each < operators.length; each++) {
      RunningOperator operator = operators[each];
      if (operator != null && !started.get(each) && chosen.test(each)) {
        started.set(each);
        instructions += operator.startCost();
      }
    }
    Node node = context.node();
    long received = id.home() == node.id() ? 0 : context.meters().receiptCpuNanos();
    startUp.resume(Awaited.CPU, node.now() - received);
    Runnable next =
        () -> {
          startUp.pause(node.now());
          then.run();
        };
    if (instructions == 0) {
      next.run();
    } else {
      QueryProcessor.compute(node, tasks.owner(), instructions, next);
    }
  }

  private void operatorEnded(int each) {
    if (frames != null) {
      frames.scanEnded(each);
    }
    if (reservation != null && shares.remove(each)) {
      if (shares.isEmpty()) {
        reservation.release();
        timeMemory(reservation);
      } else {
        reservation.reduce(shares.peakMinPages(), shares.peakMaxPages());
        memoryChanged(reservation);
      }
    }
    partEnded(placed.plan().pipelineOf()[each]);
  }

  private void partEnded(int pipeline) {
    if (--unfinished[pipeline] > 0) {
      return;
    }
    List<InstanceReport> reports = new ArrayList<>(2);
    forEachHere(
        each -> placed.plan().pipelineOf()[each] == pipeline,
        operator -> reports.add(operator.report()));
    boolean last = Arrays.stream(unfinished).allMatch(parts -> parts == 0);
    List<Lap> laps = last ? tasks.timers().laps() : List.of();
    tellCoordinator(
        new PeerMessage.PipelineEnded(
            id.key(), pipeline, List.copyOf(reports), memoryWaitNanos, laps));
    if (last) {
      onEnd.run();
    }
  }

  private void forEachHere(IntPredicate chosen, Consumer<RunningOperator> action) {
    for (int each = 0; each < operators.length; each++) {
      RunningOperator operator = operators[each];
      if (operator != null && chosen.test(each)) {
        action.accept(operator);
      }
    }
  }

  private void tellCoordinator(PeerMessage message) {
    AddressedMessage<?> payload = QueryProcessor.PORT.address(message);
    int bytes = context.present().machine().network().operatorMessageSizeBytes();
    Cpu.send(context.node(), owner, id.home(), bytes, payload);
  }
}
