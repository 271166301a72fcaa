package snsim.node.transaction;

import it.unimi.dsi.fastutil.longs.Long2ObjectMap;
import it.unimi.dsi.fastutil.longs.Long2ObjectOpenHashMap;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import snsim.kernel.Node;
import snsim.kernel.Portable;
import snsim.node.context.WorkloadEdition;
import snsim.node.meter.Counter;
import snsim.node.meter.WorkOwner;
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
          sendTo(route.from(), route.owner(), new RouteEnded(route.routeId(), route.owner()));
        };
    routedHere++;
    coordinator.submit(new Request(route.owner(), route.arrivalNanos(), route.plan(), onEnd));
  }

  void routeEnded(long routeId) {
    Request request = routedAway.remove(routeId);
    double bothWays = 2.0 * services.context().latencyNanos();
    services.context().meters().add(request.owner(), Counter.NETWORK_NANOS, bothWays);
    request.onEnd().accept(RequestEnding.completedAt(node.now()));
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
