package snsim.node.transaction;

import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import snsim.kernel.random.RandomStream;
import snsim.node.context.NodeContext;
import snsim.node.context.WorkloadEdition;
import snsim.node.meter.Counter;
import snsim.node.meter.Meters;
import snsim.node.meter.WorkOwner;
import snsim.workload.scenario.Arrivals;
import snsim.workload.scenario.Machine;
import snsim.workload.scenario.NodeRange;
import snsim.workload.scenario.Query;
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
  private WorkloadEdition edition;
  private WorkOwner owner;
  private @Nullable RandomStream gaps;
  private @Nullable PoissonArrivals poisson;
  private @Nullable Terminals terminals;
  private @Nullable TraceArrivals trace;

  /**
   * Creates the intake of a class in the latest edition. Its arrivals start with {@link #follow}.
   */
  ClassIntake(
      NodeServices services,
      int index,
      String name,
      TraceTimetable timetable,
      Consumer<Request> dispatch) {
    this.services = services;
    this.context = services.context();
    this.index = index;
    this.name = name;
    this.timetable = timetable;
    this.dispatch = dispatch;
    seeds = context.stream(name, "requests");
    edition = context.editions().latest();
    owner = edition.owner(index);
  }

  /**
   * Starts, changes or ends the class's arrivals at this node. Each kind of source is made when it
   * is first needed, and is given no load once another kind has taken over.
   */
  void follow(WorkloadEdition next) {
    edition = next;
    owner = next.owner(index);
    Arrivals arrivals = next.workloadClass(index).arrivals();
    Machine machine = next.scenario().machine();
    NodeRange group = machine.nodesOf(arrivals.nodes());
    boolean here = group.contains(context.node().id());

    double rate = here ? arrivals.givenRateAtEachNode(machine) : 0;
    if (poisson == null && rate > 0) {
      poisson = new PoissonArrivals(this, gaps());
    }
    if (poisson != null) {
      poisson.follow(rate, arrivals.cycle());
    }

    int users = next.terminals().at(index, context.node().id());
    if (terminals == null && users > 0) {
      terminals = new Terminals(this, gaps(), name);
    }
    if (terminals != null) {
      terminals.follow(users, arrivals.thinkTimeNanos());
    }

    boolean replays = here && arrivals.trace() != null;
    if (trace == null && replays) {
      trace = new TraceArrivals(this, context.node(), index, timetable);
    }
    if (trace != null) {
      trace.follow(next.workloadClass(index), replays ? group : null);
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
    WorkOwner named = owner.forRequest(context.meters().nextRequest(context.node().id()));
    Consumer<RequestEnding> counted =
        ending -> {
          count(named, arrival, ending);
          onEnd.accept(ending);
        };

    dispatch.accept(new Request(named, arrival, work(seeds.nextLong(), scale), counted));
  }

  /** Open arrivals and terminals draw from one stream, so that a change of kind repeats no draw. */
  private RandomStream gaps() {
    if (gaps == null) {
      gaps = context.stream(name, "arrivals");
    }
    return gaps;
  }

  private Request.RequestWork work(long seed, double scale) {
    WorkloadClass settings = edition.workloadClass(index);
    Query query = settings.query();
    if (query != null) {
      return new Request.QueryWork(ReplayedRequests.scaled(query, scale), seed);
    }
    Transaction transaction = settings.transaction();
    if (transaction != null) {
      return new TransactionPlanner(edition, transaction, seed).plan(context.node().id());
    }
    return new Request.StepsWork(seed, scale);
  }

  private void count(WorkOwner named, long arrival, RequestEnding ending) {
    Meters meters = context.meters();
    meters.add(owner, Counter.IN_FLIGHT, -1);
    meters.ended(named, arrival, ending.atNanos(), ending.completed());
    if (ending.path() != null) {
      context.inspector().ended().add(named, arrival, ending.atNanos() - arrival, ending.path());
    }
  }
}
