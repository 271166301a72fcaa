package snsim.experiment.diagnosis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import snsim.experiment.results.Diagnosis;
import snsim.experiment.results.HotLock;
import snsim.experiment.results.WaitCause;
import snsim.experiment.results.WaitPlace;
import snsim.experiment.results.WaitRanking;
import snsim.experiment.totals.WaitTotals;
import snsim.kernel.Time;
import snsim.node.meter.Awaited;
import snsim.node.meter.LockWaitTotal;
import snsim.workload.scenario.Scenario;

/**
 * Ranks where requests waited over an interval, and names the bottleneck. The results, the verdicts
 * and the dashboard all take their diagnosis from here.
 */
public final class WaitAnalysis {
  private static final int MOST_PLACES = 5;
  private static final int MOST_LOCKS = 5;

  /** A wait with less than this share of the requests' time is not listed. */
  private static final double NEGLIGIBLE = 0.0005;

  /** A class speaks for the machine only if it has this many requests in flight on average. */
  private static final double PRESENT = 0.5;

  private final WaitTotals totals;
  private final ScenarioTraits traits;
  private final Map<Integer, WaitTable> tables = new HashMap<>();
  private final List<HotLock> hotLocks;

  /** Analyses the totals of an interval. */
  public WaitAnalysis(WaitTotals totals, ScenarioTraits traits) {
    this.totals = totals;
    this.traits = traits;
    hotLocks = hotLocks();
  }

  /** Analyses the time between two readings of a run, in which the given scenario was in force. */
  public static WaitAnalysis between(WaitTotals earlier, WaitTotals later, Scenario scenario) {
    return new WaitAnalysis(later.since(earlier), ScenarioTraits.of(List.of(scenario)));
  }

  /** Returns the waits of all classes together, for every node. */
  public WaitTable table() {
    WaitTable all = new WaitTable(totals.nodes());
    classes().forEach(each -> all.add(table(each)));
    return all;
  }

  /** Returns the rankings of all requests and of each class. */
  public Diagnosis diagnosis() {
    Map<String, WaitRanking> byClass = new LinkedHashMap<>();
    classes().forEach(each -> byClass.put(nameOf(each), ranking(each)));
    WaitTable table = table();
    CauseFinder finder = new CauseFinder(table, totals, traits);
    List<Pileup> chain = table.inFlight() > 0 ? finder.chain() : List.of();
    WaitRanking all = ranking(finder, chain, each -> true);
    Pileup root = chain.isEmpty() ? null : chain.get(chain.size() - 1);
    if (root == null || finder.isOrdinary(root)) {
      all = withWorstClass(all, byClass, cause -> true);
    } else if (!root.local() && !root.atServer()) {
      // One class's holders may be stuck at a server, which the other classes' requests hide.
      all = withWorstClass(all, byClass, cause -> cause.symptoms().contains(root.resource()));
    }
    return new Diagnosis(all, Collections.unmodifiableMap(byClass), hotLocks);
  }

  /** Returns where one class waited. */
  public WaitRanking ranking(int workloadClass) {
    CauseFinder finder = new CauseFinder(table(workloadClass), totals, traits);
    return ranking(
        finder,
        finder.table().inFlight() > 0 ? finder.chain() : List.of(),
        each -> each != workloadClass);
  }

  /** A few long queries can be stuck among many transactions that are not. */
  private static WaitRanking withWorstClass(
      WaitRanking all, Map<String, WaitRanking> byClass, Predicate<WaitCause> relevant) {
    WaitRanking worst = all;
    double worstShare = 0;
    for (Map.Entry<String, WaitRanking> entry : byClass.entrySet()) {
      WaitRanking own = entry.getValue();
      WaitCause cause = own.bottleneck();
      if (cause != null
          && relevant.test(cause)
          && own.inFlight() >= PRESENT
          && cause.share() > worstShare
          && (all.bottleneck() == null || !cause.nodes().isEmpty())) {
        worstShare = cause.share();
        String sentence = own.sentenceFor(entry.getKey());
        WaitCause amongAll =
            new WaitCause(
                cause.resource(),
                cause.nodes(),
                cause.words(),
                cause.requests(),
                cause.requests() / all.inFlight(),
                cause.symptoms());
        worst = new WaitRanking(sentence, amongAll, all.inFlight(), all.resources(), all.places());
      }
    }
    return worst;
  }

  private WaitRanking ranking(CauseFinder finder, List<Pileup> chain, IntPredicate mayHog) {
    WaitTable table = finder.table();
    if (!(table.inFlight() > 0)) {
      return WaitRanking.NONE;
    }
    CauseText text = new CauseText(finder, hotLocks);
    WaitCause cause = null;
    String hog = "";
    if (!chain.isEmpty()) {
      List<Pileup> causeFirst = new ArrayList<>(chain);
      Collections.reverse(causeFirst);
      Pileup root = causeFirst.get(0);
      double requests = chain.stream().mapToDouble(Pileup::requests).sum();
      cause =
          new WaitCause(
              root.resource(),
              root.local() ? root.nodes() : List.of(),
              text.name(root),
              requests,
              requests / table.inFlight(),
              causeFirst.stream().skip(1).map(Pileup::resource).toList());
      hog = hog(root, mayHog);
    }
    String sentence = text.sentence(chain, hog);
    return new WaitRanking(
        Character.toUpperCase(sentence.charAt(0)) + sentence.substring(1),
        cause,
        table.inFlight(),
        ranked(Awaited.QUEUES.stream().map(what -> everywhere(table, what))).toList(),
        ranked(Awaited.QUEUES.stream().flatMap(what -> byNode(table, what)))
            .limit(MOST_PLACES)
            .toList());
  }

  /** Returns the class that has most of a server's time but few of its waiters, if there is one. */
  private String hog(Pileup cause, IntPredicate mayHog) {
    Awaited what = cause.resource();
    double[] served =
        classes().mapToDouble(each -> cause.sum(node -> totals.served(each, what, node))).toArray();
    double half = Arrays.stream(served).sum() / 2;
    IntToDoubleFunction waiting = each -> cause.sum(node -> table(each).waiting(what, node));
    return classes()
        .filter(mayHog)
        .filter(each -> cause.atServer() && served.length > 1 && served[each] > half)
        .filter(each -> waiting.applyAsDouble(each) < classes().mapToDouble(waiting).sum() / 2)
        .mapToObj(this::nameOf)
        .findFirst()
        .orElse("");
  }

  private WaitPlace everywhere(WaitTable table, Awaited what) {
    double busy =
        IntStream.range(0, table.nodes()).mapToDouble(node -> totals.busiest(what, node)).sum();
    return place(table, what, WaitPlace.ALL_NODES, table.waiting(what), busy / table.nodes());
  }

  private Stream<WaitPlace> byNode(WaitTable table, Awaited what) {
    return what == Awaited.ADMISSION
        ? Stream.of(everywhere(table, what))
        : IntStream.range(0, table.nodes())
            .filter(node -> table.waiting(what, node) > 0)
            .mapToObj(
                node ->
                    place(
                        table, what, node, table.waiting(what, node), totals.busiest(what, node)));
  }

  private WaitPlace place(WaitTable table, Awaited what, int node, double requests, double busy) {
    double seconds = requests * Time.seconds(totals.nanos());
    return new WaitPlace(
        what,
        node,
        requests,
        requests / table.inFlight(),
        table.arrived() > 0 ? seconds / table.arrived() : Double.NaN,
        Awaited.SERVERS.contains(what) ? busy : Double.NaN);
  }

  private static Stream<WaitPlace> ranked(Stream<WaitPlace> places) {
    return places
        .filter(place -> place.share() >= NEGLIGIBLE)
        .sorted(Comparator.comparingDouble(WaitPlace::requests).reversed());
  }

  private List<HotLock> hotLocks() {
    double all =
        classes()
            .mapToDouble(
                each ->
                    IntStream.range(0, totals.nodes())
                        .mapToDouble(node -> totals.queued(each, Awaited.LOCKS, node))
                        .sum())
            .sum();
    return totals.locks().stream()
        .sorted(Comparator.comparingDouble(LockWaitTotal::waitedNanos).reversed())
        .limit(MOST_LOCKS)
        .map(
            lock -> {
              double requests = lock.waitedNanos() / (double) totals.nanos();
              return new HotLock(lock.item(), requests, requests / all);
            })
        .toList();
  }

  private WaitTable table(int workloadClass) {
    return tables.computeIfAbsent(
        workloadClass,
        each ->
            totals.nanos() > 0
                ? new ClassWaiting(totals, traits, each).table()
                : new WaitTable(totals.nodes()));
  }

  private String nameOf(int workloadClass) {
    return traits.classes().get(workloadClass).name();
  }

  private IntStream classes() {
    return IntStream.range(0, traits.classes().size());
  }
}
