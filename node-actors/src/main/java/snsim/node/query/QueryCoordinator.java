package snsim.node.query;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;
import snsim.control.protocol.ControlCommand;
import snsim.control.protocol.OperatorPlacement;
import snsim.kernel.AddressedMessage;
import snsim.kernel.Node;
import snsim.node.context.NodeContext;
import snsim.node.cpu.Cpu;
import snsim.node.inspect.Inspection;
import snsim.node.inspect.NodeFindings;
import snsim.node.meter.Awaited;
import snsim.node.meter.Counter;
import snsim.node.meter.WorkOwner;
import snsim.node.path.Lap;
import snsim.node.path.QueryTimeline;
import snsim.node.query.placement.PlacedPlan;
import snsim.node.query.profile.QueryProfile;
import snsim.policy.PolicyTrait;
import snsim.workload.catalog.Catalog;
import snsim.workload.plan.OperatorLocation;
import snsim.workload.plan.QueryPlan;
import snsim.workload.planner.Planner;
import snsim.workload.scenario.Query;
import snsim.workload.scenario.Scenario;

/**
 * Takes one query from its plan to its end. It asks the control node for processors and memory,
 * sets up the operators that need memory or receive packets, and then starts the pipelines.
 *
 * <p>If the query's scans take locks, they start only when every node has granted the memory,
 * because deadlock detection does not see waits for memory. Otherwise each node waits by itself,
 * and the others go ahead as far as flow control lets them.
 *
 * <p>Even after a demotion, messages go out under the original {@link WorkOwner}, to stay in order.
 */
final class QueryCoordinator {
  private final NodeContext context;
  private final QueryProcessor.RunQuery request;
  private final QueryPlan planned;
  private final boolean mayBeHeld;
  private final boolean askedControl;
  private final long startNanos;
  private final Runnable onEnd;
  private final OperatorStarter starter;
  private final BitSet opened = new BitSet();
  private final BitSet contacted = new BitSet();
  private final int[] running;
  private @Nullable PlacedPlan placed;
  private @Nullable QueryProfiler profiler;
  private @Nullable WorkOwner demotedTo;
  private final List<Lap> laps = new ArrayList<>();
  private long placedNanos;
  private long admissionNanos;
  private long memoryWaitNanos;
  private boolean over;

  QueryCoordinator(
      NodeContext context, Scenario scenario, QueryProcessor.RunQuery request, Runnable onEnd) {
    this.context = context;
    this.request = request;
    this.onEnd = onEnd;
    Catalog catalog = context.editions().of(request.owner()).catalog();
    planned = Planner.plan(request.query(), scenario, catalog, request.seed());
    mayBeHeld = !context.policies().declared(scenario, PolicyTrait.ADMITS_AT_ONCE);
    askedControl = mayBeHeld || !planned.controlled().isEmpty();
    startNanos = context.node().now();
    starter = new OperatorStarter(planned.start() == Query.StartProtocol.SEQUENTIAL, this::startOn);
    running = new int[planned.pipelines().size()];
  }

  void begin() {
    countHeld(1);
    if (askedControl) {
      tellControl(
          new ControlCommand.PlaceQuery(
              request.id().key(), context.node().id(), request.owner().workloadClass(), planned));
    } else {
      place(List.of(), 0);
    }
  }

  void place(List<OperatorPlacement> answers, long admission) {
    countHeld(-1);
    admissionNanos = admission;
    placedNanos = context.node().now();
    PlacedPlan plan = PlacedPlan.of(planned, context.catalog(), context.node().id(), answers);
    placed = plan;
    profiler = new QueryProfiler(plan);
    for (int id = 0; id < plan.operators().size(); id++) {
      if (plan.plan().operator(id).algorithm().joins()) {
        context.meters().add(request.owner(), Counter.JOINS, 1);
        int degree = plan.operator(id).nodes().length;
        context.meters().add(request.owner(), Counter.JOIN_PROCESSORS, degree);
      }
    }
    for (int pipeline = 0; pipeline < running.length; pipeline++) {
      int own = pipeline;
      running[pipeline] = plan.nodesOf(id -> plan.plan().pipelineOf()[id] == own).length;
    }
    setUp(plan);
    starter.whenAnswered(() -> openWhatIsDue(plan));
  }

  void started() {
    starter.acknowledged();
  }

  void ended(PeerMessage.PipelineEnded ended) {
    memoryWaitNanos = Math.max(memoryWaitNanos, ended.memoryWaitNanos());
    laps.addAll(ended.laps());
    ended.reports().forEach(requireNonNull(profiler)::add);
    if (--running[ended.pipeline()] > 0) {
      return;
    }
    PlacedPlan plan = requireNonNull(placed);
    if (Arrays.stream(running).allMatch(nodes -> nodes == 0)) {
      complete(plan, profiler);
    } else {
      openWhatIsDue(plan);
    }
  }

  void demote(WorkOwner lower) {
    demotedTo = lower;
    contacted.stream()
        .forEach(node -> send(node, 0, new PeerMessage.Demote(request.id().key(), lower)));
  }

  void cancel() {
    if (placed != null) {
      PlacedPlan plan = placed;
      for (int node : plan.nodesOf(id -> plan.operator(id).maxPages() > 0)) {
        contacted.set(node);
      }
    } else {
      countHeld(-1);
    }
    contacted.stream().forEach(node -> send(node, 0, new PeerMessage.AbortQuery(request.id())));
    end();
  }

  void describe(Inspection inspection) {
    long number = request.owner().request();
    if (inspection.wants(number)) {
      inspection.add(
          new NodeFindings.QueryPart(
              number, context.node().id(), List.of(), List.of(), timeline()));
      if (placed == null && mayBeHeld) {
        inspection.waits(number, Awaited.ADMISSION, false);
      }
    }
  }

  private QueryTimeline timeline() {
    int home = context.node().id();
    long now = context.node().now();
    return placed == null
        ? new QueryTimeline(
            planned, home, startNanos, now, now, mayBeHeld ? now - startNanos : 0, List.of())
        : new QueryTimeline(
            planned, home, startNanos, placedNanos, now, admissionNanos, List.copyOf(laps));
  }

  /** A sequential start takes one operator at a time on all its nodes, consumers first. */
  private void setUp(PlacedPlan plan) {
    IntPredicate early = id -> plan.operator(id).startsEarly();
    if (plan.plan().start() == Query.StartProtocol.PARALLEL) {
      starter.ask(plan.nodesOf(early), startOf(plan, PeerMessage.StartOperators.ALL));
      return;
    }
    for (int id = plan.operators().size() - 1; id >= 0; id--) {
      if (early.test(id)) {
        starter.ask(plan.operator(id).nodes(), startOf(plan, id));
      }
    }
  }

  private PeerMessage startOf(PlacedPlan plan, int operator) {
    return new PeerMessage.StartOperators(
        request.id(), request.owner(), plan, takesLocks(plan.plan()), operator);
  }

  private boolean takesLocks(QueryPlan plan) {
    return plan.operators().stream()
        .anyMatch(
            operator ->
                operator.location() instanceof OperatorLocation.Data data
                    && context.editions().of(request.owner()).locked().contains(data.relation()));
  }

  private void openWhatIsDue(PlacedPlan plan) {
    QueryPlan logical = plan.plan();
    for (int pipeline = opened.nextClearBit(0);
        pipeline < running.length;
        pipeline = opened.nextClearBit(pipeline + 1)) {
      if (Arrays.stream(logical.pipelines().get(pipeline).after())
          .allMatch(earlier -> running[earlier] == 0)) {
        opened.set(pipeline);
        int own = pipeline;
        starter.start(
            plan.nodesOf(id -> logical.pipelineOf()[id] == own && logical.operator(id).isSource()),
            new PeerMessage.OpenPipeline(request.id(), request.owner(), plan, pipeline));
      }
    }
  }

  private void complete(PlacedPlan plan, QueryProfiler totals) {
    if (context.checked()) {
      totals.checkConservation();
    }
    Node node = context.node();
    node.note(
        new QueryProfile(
            request.owner().workloadClass(),
            request.owner().request(),
            startNanos,
            node.now(),
            totals.profiles()));
    int[] readers =
        plan.nodesOf(id -> plan.plan().operator(id).location() instanceof OperatorLocation.Data);
    end();
    var outcome = new QueryProcessor.QueryOutcome(readers, timeline(), memoryWaitNanos);
    node.send(request.reply().apply(outcome));
  }

  private void end() {
    over = true;
    if (askedControl) {
      tellControl(new ControlCommand.QueryFinished(request.id().key()));
    }
    onEnd.run();
  }

  private void startOn(PeerMessage message, int node) {
    double perOperator = context.costs().scheduleOperator();
    if (perOperator == 0) {
      contact(node, message);
    } else {
      double instructions = perOperator * operatorsStarted(node, message);
      QueryProcessor.compute(
          context.node(), request.owner(), instructions, () -> contact(node, message));
    }
  }

  private long operatorsStarted(int node, PeerMessage message) {
    PlacedPlan plan = requireNonNull(placed);
    long started = 0;
    for (int id = 0; id < plan.operators().size(); id++) {
      boolean early = plan.operator(id).startsEarly();
      boolean named =
          message instanceof PeerMessage.OpenPipeline open
              ? !early && plan.plan().pipelineOf()[id] == open.pipeline()
              : early && ((PeerMessage.StartOperators) message).starts(id);
      started += named && plan.operator(id).instanceOn(node) >= 0 ? 1 : 0;
    }
    return started;
  }

  private void contact(int node, PeerMessage message) {
    if (over) {
      return;
    }
    send(node, context.present().machine().network().operatorMessageSizeBytes(), message);
    if (demotedTo != null && !contacted.get(node)) {
      send(node, 0, new PeerMessage.Demote(request.id().key(), demotedTo));
    }
    contacted.set(node);
  }

  private void send(int node, int bytes, PeerMessage message) {
    AddressedMessage<?> payload = QueryProcessor.PORT.address(message);
    Cpu.send(context.node(), request.owner(), node, bytes, payload);
  }

  private void countHeld(int change) {
    if (mayBeHeld) {
      int workloadClass = request.owner().workloadClass();
      context
          .meters()
          .waits()
          .queue(workloadClass, Awaited.ADMISSION, context.node().now(), change);
    }
  }

  private void tellControl(ControlCommand command) {
    AddressedMessage<?> payload = ControlCommand.PORT.address(command);
    Cpu.send(context.node(), request.owner(), context.controlNode(), 0, payload);
  }
}
