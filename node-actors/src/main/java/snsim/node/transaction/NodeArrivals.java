package snsim.node.transaction;

import static java.util.Objects.requireNonNull;

import it.unimi.dsi.fastutil.longs.Long2ObjectMap;
import it.unimi.dsi.fastutil.longs.Long2ObjectOpenHashMap;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import snsim.kernel.Node;
import snsim.kernel.Portable;
import snsim.node.context.WorkloadEdition;
import snsim.node.inspect.Inspection;
import snsim.node.inspect.NodeFindings;
import snsim.node.inspect.NodeInspector;
import snsim.node.inspect.RequestAge;
import snsim.node.meter.Awaited;
import snsim.node.meter.Counter;
import snsim.node.meter.WorkOwner;
import snsim.node.path.PackedPath;
import snsim.node.path.PathLog;
import snsim.node.path.PathSource;
import snsim.node.path.PathSpan;
import snsim.node.path.PathSpans;
import snsim.node.path.RequestStage;
import snsim.node.transaction.TransactionManager.RouteEnded;
import snsim.node.transaction.TransactionManager.RouteTransaction;
import snsim.workload.scenario.Scenario;

/**
 * Where a node's requests arrive. Each request goes to its home, the node that coordinates it. That
 * is this node, unless affinity routing sends a transaction to its data. Routing stands for a front
 * end's work, so it takes one network latency each way and no CPU time.
 */
final class NodeArrivals {
  private final NodeServices services;
  private final Node node;
  private final TransactionCoordinator coordinator;
  private final TraceTimetable timetable;
  private final List<ClassIntake> intakes = new ArrayList<>();
  private final Long2ObjectMap<Request> routedAway = new Long2ObjectOpenHashMap<>();
  private long nextRouteId;
  private int routedHere;

  NodeArrivals(NodeServices services, TransactionCoordinator coordinator) {
    this.services = services;
    this.node = services.node();
    this.coordinator = coordinator;
    timetable = new TraceTimetable(services.context());
    NodeInspector inspector = services.context().inspector();
    inspector.listedBy(
        ages -> routedAway.values().forEach(each -> ages.accept(each.ageAt(node.now()))));
    inspector.describedBy(this::describe);
  }

  /** Has the requests that arrive from now on follow a shifted scenario. */
  void shift(Scenario scenario) {
    services.context().editions().add(scenario);
    services.context().meters().growTo(scenario.workload().size());
    followLatestEdition();
  }

  /** Starts the arrivals of new classes, and changes those of the others. */
  void followLatestEdition() {
    WorkloadEdition edition = services.context().editions().latest();
    List<String> names = edition.scenario().classNames();
    for (int index = intakes.size(); index < names.size(); index++) {
      intakes.add(new ClassIntake(services, index, names.get(index), timetable, this::dispatch));
    }
    intakes.forEach(intake -> intake.follow(edition));
  }

  void runRouted(RouteTransaction route) {
    Consumer<RequestEnding> onEnd =
        ending -> {
          routedHere--;
          PackedPath path = ((PathLog) requireNonNull(ending.path())).close(node.now());
          sendTo(route.from(), route.owner(), new RouteEnded(route.routeId(), route.owner(), path));
        };
    routedHere++;
    coordinator.submit(new Request(route.owner(), route.arrivalNanos(), route.plan(), onEnd));
  }

  void routeEnded(RouteEnded ended) {
    Request request = routedAway.remove(ended.routeId());
    double bothWays = 2.0 * services.context().latencyNanos();
    services.context().meters().add(request.owner(), Counter.NETWORK_NANOS, bothWays);
    PathSource path = time -> withRouting(ended.path().spans(), time - request.arrivalNanos());
    request.onEnd().accept(RequestEnding.completedAt(node.now(), path));
  }

  /** Fills a path up to the given time with the way between this node and the home. */
  private List<PathSpan> withRouting(List<PathSpan> atHome, long nanos) {
    String step = RequestStage.ROUTING.label(0, 0);
    PathSpan rest = new PathSpan(step, node.id(), Awaited.NETWORK, nanos - PathSpans.nanos(atHome));
    return Stream.concat(atHome.stream(), Stream.of(rest)).toList();
  }

  /** A request that its home does not describe is on its way there, or back. */
  private void describe(Inspection inspection) {
    for (Request request : routedAway.values()) {
      if (inspection.wants(request.owner().request())) {
        RequestAge age = request.ageAt(node.now());
        inspection.add(
            new NodeFindings.HeldRequest(
                age, node.id(), -1, -1, List.of(), withRouting(List.of(), age.nanos())));
      }
    }
  }

  private <M extends TransactionManager.Command & Portable> void sendTo(
      int target, WorkOwner owner, M message) {
    long latency = services.context().latencyNanos();
    services.context().meters().held(owner, node.heldNanos(latency));
    node.sendTo(target, latency, TransactionManager.PORT, message);
  }

  private void dispatch(Request request) {
    if (request.work() instanceof TransactionPlan plan && plan.home() != node.id()) {
      long routeId = nextRouteId++;
      routedAway.put(routeId, request);
      RouteTransaction route =
          new RouteTransaction(node.id(), routeId, request.owner(), request.arrivalNanos(), plan);
      sendTo(plan.home(), request.owner(), route);
    } else {
      coordinator.submit(request);
    }
    if (services.context().checked()) {
      verify();
    }
  }

  /** Throws unless every request that is counted as in flight is held somewhere. */
  private void verify() {
    double counted = 0;
    for (int index = 0; index < intakes.size(); index++) {
      counted += services.context().meters().count(index, Counter.IN_FLIGHT);
    }
    int held = coordinator.requests() - routedHere + routedAway.size();
    if (counted != held) {
      throw new IllegalStateException(
          counted + " requests are in flight, but " + held + " are held");
    }
  }
}
