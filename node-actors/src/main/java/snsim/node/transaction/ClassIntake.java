package snsim.node.transaction;

import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import snsim.kernel.random.RandomStream;
import snsim.node.context.NodeContext;
import snsim.node.meter.Counter;
import snsim.node.meter.Meters;
import snsim.node.meter.WorkOwner;
import snsim.workload.scenario.Query;
import snsim.workload.scenario.Scenario;
import snsim.workload.scenario.TerminalLayout;
import snsim.workload.scenario.Transaction;
import snsim.workload.scenario.WorkloadClass;
import snsim.workload.trace.ReplayedRequests;

/**
 * Creates and counts one workload class's requests at one node. Each request draws one seed and
 * takes all its random choices from that, so runs of two policies see the same requests.
 */
final class ClassIntake implements RequestIntake {
  private final NodeServices services;
  private final NodeContext context;
  private final int index;
  private final String name;
  private final TraceTimetable timetable;
  private final Consumer<Request> dispatch;
  private final RandomStream seeds;
  private WorkloadClass settings;
  private WorkOwner owner;
  private TerminalLayout terminals;
  private @Nullable ArrivalSource source;

  ClassIntake(
      NodeServices services, int index, TraceTimetable timetable, Consumer<Request> dispatch) {
    this.services = services;
    this.context = services.context();
    this.index = index;
    this.timetable = timetable;
    this.dispatch = dispatch;
    name = context.scenario().classNames().get(index);
    seeds = context.stream(name, "requests");
    settings = context.scenario().workloadClass(name);
    owner = NodeContext.owner(context.scenario(), index);
    terminals = context.terminals();
  }

  /** Starts the class's arrivals if they occur at this node, or applies a shift to them. */
  void applyScenario(Scenario scenario) {
    settings = scenario.workloadClass(name);
    owner = NodeContext.owner(scenario, index);
    terminals = terminals.after(scenario);
    if (scenario.machine().nodesOf(settings.arrivals().nodes()).contains(context.node().id())) {
      if (source == null) {
        source = newSource();
      }
      source.follow(settings.arrivals(), scenario.machine());
    }
  }

  @Override
  public long now() {
    return context.node().now();
  }

  @Override
  public void after(long delayNanos, Runnable action) {
    services.after(delayNanos, new TransactionManager.ArrivalDue(action));
  }

  @Override
  public void submit(double scale, Consumer<RequestEnding> onEnd) {
    long arrival = now();
    context.meters().add(owner, Counter.ARRIVED, 1);
    context.meters().add(owner, Counter.IN_FLIGHT, 1);
    Consumer<RequestEnding> counted =
        ending -> {
          count(arrival, ending);
          onEnd.accept(ending);
        };
    WorkOwner named = owner.forRequest(context.meters().nextRequest(context.node().id()));
    dispatch.accept(new Request(named, arrival, work(seeds.nextLong(), scale), counted));
  }

  private ArrivalSource newSource() {
    if (settings.arrivals().trace() != null) {
      return new TraceArrivals(this, context.node(), index, timetable);
    }
    RandomStream random = context.stream(name, "arrivals");
    return settings.arrivals().open()
        ? new PoissonArrivals(this, random)
        : new Terminals(this, random, name, () -> terminals.at(index, context.node().id()));
  }

  private Request.RequestWork work(long seed, double scale) {
    Query query = settings.query();
    if (query != null) {
      return new Request.QueryWork(ReplayedRequests.scaled(query, scale), seed);
    }
    Transaction transaction = settings.transaction();
    if (transaction != null) {
      return new TransactionPlanner(context.catalog(), transaction, seed).plan(context.node().id());
    }
    return new Request.StepsWork(seed, scale);
  }

  private void count(long arrival, RequestEnding ending) {
    Meters meters = context.meters();
    meters.add(owner, Counter.IN_FLIGHT, -1);
    meters.ended(owner, arrival, ending.atNanos(), ending.completed());
  }
}
