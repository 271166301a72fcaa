package snsim.node.transaction;

import it.unimi.dsi.fastutil.longs.Long2ObjectMap;
import it.unimi.dsi.fastutil.longs.Long2ObjectOpenHashMap;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import snsim.kernel.Node;
import snsim.node.meter.Counter;
import snsim.node.transaction.TransactionManager.RouteEnded;
import snsim.node.transaction.TransactionManager.RouteTransaction;
import snsim.workload.scenario.Scenario;

/**
 * Where a node's requests arrive. It passes each to its home, which is this node unless affinity
 * routes it to its data. Routing is the front end's work: it takes a latency each way and no CPU.
 */
final class NodeArrivals {
  private final NodeServices services;
  private final Node node;
  private final TransactionCoordinator coordinator;
  private final List<ClassIntake> intakes;
  private final Long2ObjectMap<Request> routed = new Long2ObjectOpenHashMap<>();
  private long nextTicket;
  private int guests;

  NodeArrivals(NodeServices services, TransactionCoordinator coordinator) {
    this.services = services;
    this.node = services.node();
    this.coordinator = coordinator;
    Scenario scenario = services.site().scenario();
    intakes =
        IntStream.range(0, scenario.workload().size())
            .mapToObj(index -> new ClassIntake(services, index, this::dispatch))
            .toList();
  }

  /** Starts the arrivals, or shifts them. */
  void follow(Scenario scenario) {
    intakes.forEach(intake -> intake.follow(scenario));
  }

  void runRouted(RouteTransaction route) {
    Consumer<RequestEnding> onEnd =
        ending -> {
          guests--;
          RouteEnded ended = new RouteEnded(route.ticket());
          node.sendTo(route.from(), services.latencyNanos(), TransactionManager.PORT, ended);
        };
    guests++;
    coordinator.submit(new Request(route.origin(), route.arrivalNanos(), route.plan(), onEnd));
  }

  void routeEnded(long ticket) {
    Request request = routed.remove(ticket);
    double bothWays = 2.0 * services.latencyNanos();
    services.site().meters().add(request.origin(), Counter.NETWORK_NANOS, bothWays);
    request.onEnd().accept(RequestEnding.completedAt(node.now()));
  }

  private void dispatch(Request request) {
    if (request.work() instanceof TransactionPlan plan && plan.home() != node.id()) {
      long ticket = nextTicket++;
      routed.put(ticket, request);
      RouteTransaction route =
          new RouteTransaction(node.id(), ticket, request.origin(), request.arrivalNanos(), plan);
      node.sendTo(plan.home(), services.latencyNanos(), TransactionManager.PORT, route);
    } else {
      coordinator.submit(request);
    }
    if (services.site().checked()) {
      verify();
    }
  }

  /** Throws unless every request that is counted as in flight is held somewhere. */
  private void verify() {
    double counted = 0;
    for (int index = 0; index < intakes.size(); index++) {
      counted += services.site().meters().count(index, Counter.IN_FLIGHT);
    }
    int held = coordinator.requests() - guests + routed.size();
    if (counted != held) {
      throw new IllegalStateException(
          counted + " requests are in flight, but " + held + " are held");
    }
  }
}
