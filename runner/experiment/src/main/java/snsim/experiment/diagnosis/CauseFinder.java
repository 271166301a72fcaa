package snsim.experiment.diagnosis;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import snsim.experiment.totals.WaitTotals;
import snsim.node.meter.Awaited;

/**
 * Finds where requests pile up, and follows that to its cause. A slot, working space or a lock is
 * held by another request, so waiting for one is a symptom if its holders are held up in turn.
 */
record CauseFinder(WaitTable table, WaitTotals totals, ScenarioTraits traits) {
  /** A request that holds one of these can wait for any that follows it. */
  private static final List<Awaited> OUTERMOST_FIRST =
      List.of(
          Awaited.SLOTS,
          Awaited.ADMISSION,
          Awaited.MEMORY,
          Awaited.LOCKS,
          Awaited.LOG,
          Awaited.CPU,
          Awaited.DISK,
          Awaited.NETWORK);

  /** A server that is this busy has little left to give. */
  static final double FULL = 0.85;

  /** Requests wait much if waiting takes this share of their time. */
  static final double MUCH = 1 / 3.0;

  /** Fewer waits matter if they are all on a few nodes. */
  private static final double MUCH_ON_FEW_NODES = 0.25;

  /** Fewer still matter at servers that are full. */
  private static final double MUCH_WHEN_FULL = 0.15;

  /** A server with time to spare stands out only if it is this many times as busy as most. */
  private static final double BUSIER = 1.2;

  /** On a large machine, one node in trouble has only a small share of the requests. */
  private static final double SMALL_SHARE = 0.03;

  /** From this utilization on, a single server's queue takes this share of the time. */
  private static final double STRAINED = 0.6;

  private static final double LONG_QUEUE = 5;

  /** Holders are held up by what takes this share of their time. */
  private static final double HOLDS_UP = 0.4;

  /** A node's disks suffer from its memory if they move this many times the usual pages. */
  private static final double MORE_PAGES = 1.3;

  /** Returns the greatest pile-up and then each cause of the last; nothing if little waits. */
  List<Pileup> chain() {
    List<Pileup> chain = new ArrayList<>();
    Optional<Pileup> next = greatest();
    while (next.isPresent()) {
      Pileup last = withOtherStragglers(next.get());
      chain.add(last);
      next = last.atServer() ? Optional.empty() : behind(last);
      if (last.resource() == Awaited.DISK && lacksMemory(last)) {
        // Requests may also wait for that memory, which ends the chain where it has been before.
        chain.removeIf(each -> each.resource() == Awaited.MEMORY);
        double waiting = last.sum(node -> table.waiting(Awaited.MEMORY, node));
        chain.add(new Pileup(Awaited.MEMORY, last.nodes(), true, waiting));
      }
    }
    return chain;
  }

  /** Returns the share of temporary pages among those that some nodes' disks moved. */
  double temporaryShare(Pileup where) {
    double temporary = where.sum(node -> overClasses(each -> totals.temporaryPages(each, node)));
    return temporary > 0 ? Math.min(1, temporary / where.sum(this::pages)) : 0;
  }

  double busy(Pileup pileup) {
    return pileup.mean(node -> totals.busiest(pileup.resource(), node));
  }

  /** Whether it is only the ordinary queueing at servers that still have time to spare. */
  boolean isOrdinary(Pileup pileup) {
    return !pileup.local() && pileup.atServer() && busy(pileup) < FULL;
  }

  /** Returns the resource, other than the given ones, that requests waited for the most. */
  Awaited longestWaitBut(List<Awaited> left) {
    return Awaited.QUEUES.stream()
        .filter(what -> !left.contains(what))
        .max(Comparator.comparingDouble(table::waiting))
        .orElse(Awaited.CPU);
  }

  /** Returns the nodes that stand out by more than chance, or else the whole machine. */
  Pileup pileup(Awaited what) {
    Pileup few = Pileup.of(what, waiting(what));
    boolean byChance =
        few.atServer()
            && table.nodes() > 1
            && table.slowness(what, few.worstNode()) == 0
            && busy(few) < Math.min(FULL, BUSIER * usualBusy(what));
    return byChance ? Pileup.everywhere(what, waiting(what)) : few;
  }

  /** Returns the servers of the fullest kind that the requests keep full, if there are any. */
  Optional<Pileup> fullServers() {
    return Awaited.SERVERS.stream()
        .map(this::whereFull)
        .filter(each -> !each.nodes().isEmpty())
        .max(Comparator.comparingDouble(this::busy));
  }

  private Pileup whereFull(Awaited what) {
    double[] busy = byNode(node -> totals.busiest(what, node));
    List<Integer> full =
        NodeSpread.of(busy, node -> busy[node] >= FULL && table.spent(what, node) > 0).order();
    return new Pileup(what, full, table.nodes() == 1 || full.size() < table.nodes(), 0);
  }

  private double usualBusy(Awaited what) {
    return NodeSpread.of(byNode(node -> totals.busiest(what, node)), node -> true).usual();
  }

  private Optional<Pileup> greatest() {
    Comparator<Pileup> bySize = Comparator.comparingDouble(Pileup::requests);
    List<Pileup> pileups = Awaited.QUEUES.stream().map(this::pileup).toList();
    Optional<Pileup> local = pileups.stream().filter(this::standsOut).max(bySize);
    Pileup common = commonest();
    boolean full =
        common.atServer()
            && busy(common) >= FULL
            && common.requests() >= MUCH_WHEN_FULL * table.inFlight();
    if ((table.waiting() < MUCH * table.inFlight() && !full) || isMild(common)) {
      return local;
    }
    return local
        .filter(each -> isOrdinary(common) || each.requests() >= HOLDS_UP * common.requests())
        .filter(each -> !common.local() || each.requests() > common.requests())
        .or(() -> Optional.of(common));
  }

  /** Whether it is the queueing that servers have even when they are about half idle. */
  private boolean isMild(Pileup pileup) {
    return pileup.atServer()
        && busy(pileup) < STRAINED
        && table.waiting() < STRAINED * table.inFlight();
  }

  /**
   * Returns the greatest waits, unless they are at servers with time to spare and others matter.
   */
  private Pileup commonest() {
    Pileup most = mostOf(longestWaitBut(List.of()));
    Awaited held = longestWaitBut(Awaited.SERVERS);
    boolean spare = most.atServer() && !most.local() && busy(most) < STRAINED;
    return spare && table.waiting(held) >= MUCH_ON_FEW_NODES * table.inFlight()
        ? mostOf(held)
        : most;
  }

  /** Returns the nodes that stand out, if they have most of a resource's waits, or else all. */
  private Pileup mostOf(Awaited what) {
    Pileup few = pileup(what);
    return 2 * few.requests() >= table.waiting(what) ? few : Pileup.everywhere(what, waiting(what));
  }

  private boolean standsOut(Pileup pileup) {
    double share = pileup.requests() / table.inFlight();
    double each = pileup.requests() / pileup.nodes().size();
    boolean strained = !pileup.atServer() || busy(pileup) >= STRAINED;
    return pileup.local()
        && table.nodes() > 1
        && (share >= MUCH_ON_FEW_NODES
            || (strained && each >= (share >= SMALL_SHARE ? 1 : LONG_QUEUE)));
  }

  /** Returns what holds up those who hold the thing that requests wait for. */
  private Optional<Pileup> behind(Pileup symptom) {
    if (symptom.resource() == Awaited.MEMORY && symptom.local() && allHaveLessMemory(symptom)) {
      return Optional.empty();
    }
    int depth = OUTERMOST_FIRST.indexOf(symptom.resource()) + 1;
    List<Awaited> inner = OUTERMOST_FIRST.subList(depth, OUTERMOST_FIRST.size());
    double holders =
        table.inFlight() - OUTERMOST_FIRST.stream().limit(depth).mapToDouble(table::waiting).sum();
    double holdersThere =
        symptom.sum(node -> inner.stream().mapToDouble(what -> table.spent(what, node)).sum());
    List<Pileup> causes = new ArrayList<>();
    for (Awaited what : inner) {
      double[] heldUp = byNode(node -> heldUp(symptom, what, node));
      Pileup cause = Pileup.of(what, heldUp);
      double there = symptom.sum(node -> heldUp[node]);
      boolean onSameNodes =
          symptom.local() && cause.local() && there >= HOLDS_UP * holdersThere && there > 0;
      if (cause.requests() > 0 && (onSameNodes || cause.requests() >= HOLDS_UP * holders)) {
        causes.add(cause);
      }
    }
    return causes.stream()
        .filter(cause -> !spills(symptom, cause))
        .max(Comparator.comparingDouble(Pileup::requests))
        .map(this::withItsWaits);
  }

  /** Returns the holders' time at a resource, if relieving that resource would end the symptom. */
  private double heldUp(Pileup symptom, Awaited what, int node) {
    if (!Awaited.SERVERS.contains(what)) {
      return table.waiting(what, node);
    }
    boolean slow = table.slowness(what, node) > 0;
    boolean full = slow || totals.busiest(what, node) >= FULL;
    double spent = table.spent(what, node);
    return switch (symptom.resource()) {
      // The one holder of a hot lock can keep a server busy, but only others make it wait there.
      case LOCKS -> full ? table.waiting(what, node) : 0;
      // A query that keeps one node's memory also fills that node's servers.
      case MEMORY -> (symptom.local() ? slow : full) ? spent : 0;
      case LOG -> full && what == Awaited.DISK && traits.logOnDisks() ? spent : 0;
      default -> full ? spent : 0;
    };
  }

  /** Whether the disks are full only because operators are short of memory. */
  private boolean spills(Pileup symptom, Pileup cause) {
    return symptom.resource() == Awaited.MEMORY
        && cause.resource() == Awaited.DISK
        && table.slowness(Awaited.DISK, cause.worstNode()) == 0
        && temporaryShare(cause) >= 0.5;
  }

  /** Like nodes that are all nearly full differ only by chance in which of them count as full. */
  private Pileup withItsWaits(Pileup cause) {
    Awaited what = cause.resource();
    boolean alike =
        table.nodes() > 1
            && cause.atServer()
            && table.slowness(what, cause.worstNode()) == 0
            && usualBusy(what) >= FULL * busy(cause);
    return cause.local() && !alike
        ? new Pileup(what, cause.nodes(), true, cause.sum(node -> table.waiting(what, node)))
        : Pileup.everywhere(what, waiting(what));
  }

  /** Of two full stragglers, one can have most of the queue by chance. Both are to blame. */
  private Pileup withOtherStragglers(Pileup pileup) {
    Awaited what = pileup.resource();
    if (!pileup.local()) {
      return pileup;
    }
    Set<Integer> named = Set.copyOf(pileup.nodes());
    NodeSpread all =
        NodeSpread.of(
            waiting(what),
            node ->
                named.contains(node)
                    || (table.slowness(what, node) > 0 && totals.busiest(what, node) >= FULL));
    return new Pileup(what, all.order(), true, all.sum(all.order()));
  }

  private boolean lacksMemory(Pileup disks) {
    Set<Integer> own = Set.copyOf(disks.nodes());
    double[] pages = byNode(this::pages);
    double usual = NodeSpread.of(pages, node -> !own.contains(node)).usual();
    return disks.local()
        && allHaveLessMemory(disks)
        && !traits.differs(Awaited.DISK, disks.worstNode())
        && disks.mean(node -> pages[node]) >= MORE_PAGES * usual;
  }

  private boolean allHaveLessMemory(Pileup pileup) {
    return pileup.nodes().stream().allMatch(node -> traits.differs(Awaited.MEMORY, node));
  }

  private double pages(int node) {
    return overClasses(each -> totals.work(each, Awaited.DISK, node));
  }

  private double overClasses(IntToDoubleFunction figure) {
    return IntStream.range(0, traits.classes().size()).mapToDouble(figure).sum();
  }

  double[] waiting(Awaited what) {
    return byNode(node -> table.waiting(what, node));
  }

  private double[] byNode(IntToDoubleFunction figure) {
    return IntStream.range(0, table.nodes()).mapToDouble(figure).toArray();
  }
}
