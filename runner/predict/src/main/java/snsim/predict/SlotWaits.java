package snsim.predict;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import snsim.control.registry.Policies;
import snsim.kernel.Time;
import snsim.policy.PolicyTrait;
import snsim.predict.demand.ServiceDemand.WorkCounts;
import snsim.predict.queueing.JobClass;
import snsim.predict.queueing.QueueingNetwork;
import snsim.predict.queueing.Solution;
import snsim.predict.queueing.Station;
import snsim.predict.queueing.StationDemand;
import snsim.workload.scenario.Scenario;

/**
 * Rough estimates of the waits where only so many requests may run at once. Each limit is a queue
 * whose servers are slots, and a request holds its slot for as long as it runs.
 */
record SlotWaits(SteadyState state) {
  /** With this many times the slots that are taken on average, hardly anyone waits. */
  private static final double AMPLE = 8;

  /**
   * What a request needs before it can start.
   *
   * @param queues how many of the limit's queues it must pass
   * @param slots how many slots it takes at each
   * @param homes as in {@link JobClass}
   */
  private record SlotClaim(int classIndex, double queues, double slots, int homes) {}

  /** Returns the response times with each node's limit on its requests, if there is one. */
  Optional<double[]> forMultiprogrammingSlots() {
    Scenario scenario = state.platform().scenario();
    Integer level = scenario.machine().multiprogrammingLevel();
    if (level == null) {
      return Optional.empty();
    }
    WorkChange change = new WorkChange(state);
    for (String group :
        scenario.classes().stream().map(each -> each.arrivals().nodes()).distinct().toList()) {
      int nodes = scenario.machine().nodesOf(group).size();
      List<SlotClaim> claims =
          classes(c -> state.declared(c).arrivals().nodes().equals(group))
              .mapToObj(
                  c ->
                      new SlotClaim(
                          c, 1, 1, Math.max(1, Math.min(nodes, state.jobs(c).population()))))
              .toList();
      addWaits(change, Station.firstCome(nodes, level), claims);
    }
    return Optional.of(change.responses());
  }

  /**
   * Returns the response times with the queue for working space, if any query needs some. A node
   * has a slot for each query that gets all it wants, and one more if the least would still fit.
   */
  Optional<double[]> forMemory() {
    int[] users = classes(c -> state.work(c).counts().memoryNodes > 0).toArray();
    if (users.length == 0) {
      return Optional.empty();
    }
    double capacity = state.platform().board().reservablePages(0);
    double holders = Double.MIN_NORMAL;
    double least = 0;
    double wanted = Double.MIN_NORMAL;
    for (int c : users) {
      WorkCounts counts = state.work(c).counts();
      holders += state.running(c) * counts.memoryNodes;
      least += state.running(c) * Math.min(capacity * counts.memoryNodes, counts.leastPages);
      wanted += state.running(c) * Math.min(capacity * counts.memoryNodes, counts.wantedPages);
    }
    int slots = (int) (1 + Math.max(0, capacity * holders - least) / wanted);
    // If the join policy seeks free memory, all the nodes' slots have one queue.
    boolean pooled = Arrays.stream(users).allMatch(c -> state.work(c).counts().avoidsFullNodes);
    double nodesEach =
        Math.max(
            1,
            holders
                / Math.max(
                    Double.MIN_NORMAL, Arrays.stream(users).mapToDouble(state::running).sum()));
    List<SlotClaim> claims = new ArrayList<>();
    for (int c : users) {
      WorkCounts counts = state.work(c).counts();
      double size = Math.min(capacity, counts.wantedPages / counts.memoryNodes) * holders / wanted;
      double taken = Math.min(slots, size);
      claims.add(
          pooled
              ? new SlotClaim(c, 1, taken * counts.memoryNodes / nodesEach, 1)
              : new SlotClaim(c, counts.memoryNodes, taken, 1));
    }
    WorkChange change = new WorkChange(state);
    int nodes = state.platform().nodes();
    Station limit =
        pooled
            ? Station.firstCome(1, (int) ((double) slots * nodes / nodesEach))
            : Station.firstCome(nodes, slots);
    addWaits(change, limit, claims);
    return Optional.of(change.responses());
  }

  /**
   * Returns the response times under an admission policy that may hold queries back. Its rule is
   * not known, so it is taken to do what its traits allow: to delay queries up to their target, to
   * hold them while a transaction misses its target, or else to run them one at a time.
   */
  Optional<double[]> forAdmission(Policies policies) {
    Scenario scenario = state.platform().scenario();
    if (policies.declared(scenario, PolicyTrait.ADMITS_AT_ONCE)) {
      return Optional.empty();
    }
    IntPredicate query = c -> state.declared(c).query() != null;
    WorkChange change = new WorkChange(state);
    if (policies.declared(scenario, PolicyTrait.NEEDS_QUERY_TARGET)) {
      classes(query.and(c -> targetSeconds(c) > state.finiteSeconds(c)))
          .forEach(c -> change.delay(c, targetSeconds(c) - state.secondsAlone(c)));
    } else if (policies.declared(scenario, PolicyTrait.NEEDS_TRANSACTION_TARGET)) {
      double excess = classes(query.negate()).mapToDouble(this::excessQueueing).max().orElse(0);
      classes(query).forEach(c -> change.delay(c, excess * state.finiteSeconds(c)));
    } else {
      List<SlotClaim> claims = classes(query).mapToObj(c -> new SlotClaim(c, 1, 1, 1)).toList();
      addWaits(change, Station.firstCome(1, 1), claims);
    }
    return Optional.of(change.responses());
  }

  /** Returns by what multiple a class's queueing passes that which its target allows. */
  private double excessQueueing(int c) {
    double over = state.responses()[c] - targetSeconds(c);
    return over > 0 ? over / Math.max(0, targetSeconds(c) - state.secondsAlone(c)) : 0;
  }

  /** Returns a class's target, or NaN if it has none. */
  private double targetSeconds(int c) {
    Long nanos = state.declared(c).targetTimeNanos();
    return nanos == null ? Double.NaN : Time.seconds((double) nanos);
  }

  private void addWaits(WorkChange change, Station limit, List<SlotClaim> claims) {
    double running = 0;
    double taken = 0;
    for (SlotClaim claim : claims) {
      running += state.running(claim.classIndex);
      taken += state.running(claim.classIndex) * claim.queues * claim.slots / limit.queues();
    }
    if (taken == 0 || limit.servers() > AMPLE * (taken + 1)) {
      return;
    }
    // A request that has a slot meets fewer others than one that runs with no limit.
    double mostRunning = running * limit.servers() / taken;
    double met = 1 - StrictMath.pow(running / (running + 1), Math.max(0, mostRunning - 1));
    List<JobClass> holders = claims.stream().map(claim -> holder(claim, met)).toList();
    Solution solution = new QueueingNetwork(List.of(limit), holders).solve();
    for (int i = 0; i < claims.size(); i++) {
      SlotClaim claim = claims.get(i);
      double held = holders.get(i).secondsAlone();
      double wait = Math.max(0, solution.classes().get(i).responseSeconds() - held);
      wait *= 1 + Stragglers.excessOfLongest(claim.queues) * (1 - claim.queues / limit.queues());
      // When terminals wait, the network finds for itself that they then queue less elsewhere.
      boolean closed = holders.get(i).population() > 0;
      double saved = closed ? 0 : state.finiteSeconds(claim.classIndex) - held;
      change.delay(claim.classIndex, Math.max(0, wait - saved));
    }
  }

  private JobClass holder(SlotClaim claim, double met) {
    double alone = state.secondsAlone(claim.classIndex);
    double held = alone + met * (state.finiteSeconds(claim.classIndex) - alone);
    double atSlot = held * claim.slots;
    StationDemand demand = StationDemand.exponential(claim.queues, atSlot).criticalFor(atSlot);
    return state.jobs(claim.classIndex).doing(held - atSlot, List.of(demand)).atHomes(claim.homes);
  }

  private IntStream classes(IntPredicate included) {
    return IntStream.range(0, state.classCount()).filter(included);
  }
}
