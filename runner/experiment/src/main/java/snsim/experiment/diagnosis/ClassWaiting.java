package snsim.experiment.diagnosis;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;
import snsim.experiment.totals.WaitTotals;
import snsim.node.meter.Awaited;

/**
 * Works out one class's {@link WaitTable} from the meters. For requests that do one thing at a
 * time, the waits are simply the lengths of the queues. Three things are added to that:
 *
 * <ul>
 *   <li>The parts of a parallel request overlap. Its time goes to the nodes that take longest.
 *   <li>A request also waits for a straggler, for as long as that takes more than its peers.
 *   <li>A query that queues behind its own work is being served, and does not wait.
 * </ul>
 */
final class ClassWaiting {
  /** What a request waits for once it runs. */
  private static final List<Awaited> WHILE_RUNNING =
      List.of(
          Awaited.CPU, Awaited.DISK, Awaited.NETWORK, Awaited.MEMORY, Awaited.LOCKS, Awaited.LOG);

  /** A node that takes this many times as long as its peers is a straggler. */
  private static final double STRAGGLING = 1.5;

  /** A node with less than this share of the greatest amount of work has another role. */
  private static final double PEER_SHARE = 0.05;

  /** Requests are parallel if their parts take this many times as long as they do. */
  private static final double OVERLAPPING = 1.05;

  private final WaitTotals totals;
  private final ScenarioTraits traits;
  private final ScenarioTraits.ClassTraits own;
  private final int index;
  private final int nodes;

  /** The mean number of requests that have a slot and are admitted. */
  private final double running;

  /** For each node, the mean number of the requests' parts there. */
  private final double[] parts;

  /** The share of the queries' bursts that is left out of the queues. */
  private final double burstsLeftOut;

  ClassWaiting(WaitTotals totals, ScenarioTraits traits, int index) {
    this.totals = totals;
    this.traits = traits;
    this.index = index;
    own = traits.classes().get(index);
    nodes = totals.nodes();
    running =
        Math.max(
            0,
            sum(
                node ->
                    served(Awaited.SLOTS, node) - totals.queued(index, Awaited.ADMISSION, node)));
    double allParts =
        overResources((what, node) -> totals.queued(index, what, node) + served(what, node));
    burstsLeftOut = Math.min(1, share(Math.max(0, allParts - running), overResources(this::burst)));
    parts = byNode(node -> WHILE_RUNNING.stream().mapToDouble(what -> present(what, node)).sum());
  }

  WaitTable table() {
    WaitTable table = new WaitTable(nodes);
    double wire = Math.max(0, sum(node -> totals.onWire(index, node)));
    table.addRequests(
        sum(node -> present(Awaited.SLOTS, node)),
        index < totals.arrived().length ? totals.arrived()[index] : 0,
        Math.min(wire, running * share(wire, wire + Arrays.stream(parts).sum())));
    // One query can have many parts on one node, such as reads, but it is there only once.
    double most = Arrays.stream(parts).max().orElse(0);
    double scale = most > running ? running / most : 1;
    double[] charged = levelled(byNode(node -> scale * parts[node]));
    List<double[]> excess = WHILE_RUNNING.stream().map(this::excess).toList();
    List<double[]> slowness = WHILE_RUNNING.stream().map(this::slowness).toList();
    for (int node = 0; node < nodes; node++) {
      for (Awaited what : List.of(Awaited.SLOTS, Awaited.ADMISSION)) {
        table.add(what, node, queued(what, node), queued(what, node), 0);
      }
      int here = node;
      double allExcess = excess.stream().mapToDouble(each -> each[here]).sum();
      double forExcess = Math.min(charged[node], scale * allExcess);
      for (Awaited what : WHILE_RUNNING) {
        double over = excess.get(what.ordinal())[node];
        double slow = slowness.get(what.ordinal())[node];
        double straggling = share(over, allExcess) * forExcess;
        double rest =
            share(present(what, node) - over, parts[node] - allExcess)
                * (charged[node] - forExcess);
        double queueing = rest * waitingShare(what, node, over > 0 ? 0 : slow);
        table.add(what, node, straggling + queueing, straggling + rest, slow);
      }
    }
    return table;
  }

  /**
   * Takes the same amount off every node, until the rest adds up to the requests' time. What all
   * nodes do at once then counts once, and what one node does after the others counts in full.
   */
  private double[] levelled(double[] times) {
    double[] sorted = times.clone();
    Arrays.sort(sorted);
    double above = 0;
    double level = 0;
    for (int count = 1; count <= nodes; count++) {
      above += sorted[nodes - count];
      level = Math.max(level, (above - running) / count);
    }
    double removed = level;
    return byNode(node -> Math.max(0, times[node] - removed));
  }

  /** Returns, for the stragglers among a parallel request's nodes, their time beyond the usual. */
  private double[] excess(Awaited what) {
    double[] excess = new double[nodes];
    if (!own.transaction() && Arrays.stream(parts).sum() > OVERLAPPING * running) {
      NodeSpread times = NodeSpread.of(byNode(node -> present(what, node)), peers(what));
      times
          .aboveGap(STRAGGLING)
          .forEach(node -> excess[node] = present(what, node) - times.usual());
    }
    return excess;
  }

  /** Like hardware can differ by the kind of its work, so only unlike hardware counts as slow. */
  private double[] slowness(Awaited what) {
    double[] each = byNode(node -> share(served(what, node), totals.work(index, what, node)));
    double usual = NodeSpread.of(each, peers(what).and(node -> each[node] > 0)).usual();
    return byNode(
        node ->
            traits.differs(what, node) && usual > 0 && each[node] >= STRAGGLING * usual
                ? each[node] / usual
                : 0);
  }

  private IntPredicate peers(Awaited what) {
    double[] work = byNode(node -> totals.work(index, what, node));
    double most = Arrays.stream(work).max().orElse(0);
    if (most > 0) {
      return node -> work[node] >= PEER_SHARE * most;
    }
    return node -> (Awaited.SERVERS.contains(what) ? present(what, node) : parts[node]) > 0;
  }

  /**
   * A query can flood a server with its parts in short bursts, such as a message for every node.
   * The queue then looks far longer than the wait of any query. Returns the parts beyond the u^2 /
   * (1 - u) requests that queue at a utilization of u.
   */
  private double burst(Awaited what, int node) {
    if (!own.query() || !Awaited.SERVERS.contains(what)) {
      return 0;
    }
    double requests =
        Arrays.stream(totals.busyUnits(what, node)).map(u -> u * u / Math.max(0, 1 - u)).sum();
    return Math.max(0, totals.queued(index, what, node) - requests);
  }

  /** Returns the share of the time at a resource that is waiting. */
  private double waitingShare(Awaited what, int node, double timesAsSlow) {
    double queueing = share(queued(what, node), present(what, node));
    if (own.query() && Awaited.SERVERS.contains(what)) {
      // Queries of one class are alike, so each does its even share of the class's work there.
      double others = own.terminals() == 0 ? running : running * (1 - 1.0 / own.terminals());
      double allServed =
          IntStream.range(0, traits.classes().size())
              .mapToDouble(each -> totals.served(each, what, node))
              .sum();
      queueing = Math.min(queueing, 1 - share(served(what, node), allServed) / (1 + others));
    }
    return timesAsSlow > 0 ? 1 - (1 - queueing) / timesAsSlow : queueing;
  }

  private double queued(Awaited what, int node) {
    return totals.queued(index, what, node) - burstsLeftOut * burst(what, node);
  }

  private double overResources(ToDoubleBiFunction<Awaited, Integer> figure) {
    return WHILE_RUNNING.stream()
        .mapToDouble(what -> sum(node -> figure.applyAsDouble(what, node)))
        .sum();
  }

  private double served(Awaited what, int node) {
    return totals.served(index, what, node);
  }

  private double present(Awaited what, int node) {
    return queued(what, node) + served(what, node);
  }

  private double[] byNode(IntToDoubleFunction figure) {
    return IntStream.range(0, nodes).mapToDouble(figure).toArray();
  }

  private double sum(IntToDoubleFunction figure) {
    return IntStream.range(0, nodes).mapToDouble(figure).sum();
  }

  private static double share(double part, double whole) {
    return whole > 0 ? part / whole : 0;
  }
}
