package snsim.node.transaction;

import static java.util.Objects.requireNonNull;

import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import snsim.kernel.random.RandomStream;
import snsim.node.meter.Counter;
import snsim.node.meter.Meters;
import snsim.node.meter.WorkOwner;
import snsim.node.site.NodeContext;
import snsim.workload.scenario.Query;
import snsim.workload.scenario.Scenario;
import snsim.workload.scenario.Transaction;
import snsim.workload.scenario.WorkloadClass;
import snsim.workload.trace.ReplayedRequests;
import snsim.workload.trace.TraceRows;

/**
 * Makes and counts one class's requests at one node. Each request draws one seed and takes all its
 * choices from that, so two policies meet the same requests.
 */
final class ClassIntake implements Intake {
  private final NodeServices services;
  private final NodeContext site;
  private final int index;
  private final String name;
  private final Consumer<Request> dispatch;
  private final RandomStream seeds;
  private WorkloadClass settings;
  private WorkOwner origin;
  private @Nullable ArrivalSource source;

  ClassIntake(NodeServices services, int index, Consumer<Request> dispatch) {
    this.services = services;
    this.site = services.site();
    this.index = index;
    this.dispatch = dispatch;
    name = site.scenario().classNames().get(index);
    seeds = site.stream(name, "requests");
    settings = site.scenario().workloadClass(name);
    origin = site.origin(index);
  }

  /** Starts the class's arrivals if this node takes them in, or shifts them. */
  void follow(Scenario scenario) {
    settings = scenario.workloadClass(name);
    origin = NodeContext.origin(scenario, index);
    if (scenario.machine().nodesOf(settings.arrivals().nodes()).contains(site.node().id())) {
      if (source == null) {
        source = newSource();
      }
      source.follow(settings.arrivals(), scenario.machine());
    }
  }

  @Override
  public long now() {
    return site.node().now();
  }

  @Override
  public void after(long delayNanos, Runnable action) {
    services.after(delayNanos, action);
  }

  @Override
  public void submit(double scale, Consumer<RequestEnding> onEnd) {
    long arrival = now();
    site.meters().add(origin, Counter.ARRIVED, 1);
    site.meters().add(origin, Counter.IN_FLIGHT, 1);
    Consumer<RequestEnding> counted =
        ending -> {
          count(arrival, ending);
          onEnd.accept(ending);
        };
    dispatch.accept(new Request(origin, arrival, work(seeds.nextLong(), scale), counted));
  }

  private ArrivalSource newSource() {
    if (settings.arrivals().trace() != null) {
      TraceRows rows =
          requireNonNull(site.traces().get(name), () -> "no trace was read for " + name);
      return new TraceArrivals(this, site.node(), index, new ReplayedRequests(settings, rows));
    }
    RandomStream random = site.stream(name, "arrivals");
    return settings.arrivals().open()
        ? new PoissonArrivals(this, random)
        : new Terminals(this, random, name, site.node().id());
  }

  private Request.RequestWork work(long seed, double scale) {
    Query query = settings.query();
    if (query != null) {
      return new Request.QueryWork(ReplayedRequests.scaled(query, scale), seed);
    }
    Transaction transaction = settings.transaction();
    if (transaction != null) {
      return new TransactionPlanner(site.catalog(), transaction, seed).plan(site.node().id());
    }
    return new Request.Steps(seed, scale);
  }

  private void count(long arrival, RequestEnding ending) {
    Meters meters = site.meters();
    meters.add(origin, Counter.IN_FLIGHT, -1);
    if (ending.completed()) {
      meters.completed(origin, ending.atNanos() - arrival);
    } else {
      meters.add(origin, Counter.CANCELLED, 1);
    }
  }
}
