package snsim.api;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import snsim.experiment.results.Diagnosis;
import snsim.experiment.results.WaitCause;
import snsim.experiment.results.WaitPlace;
import snsim.experiment.results.WaitRanking;
import snsim.node.meter.Awaited;

/**
 * Where requests waited over one period, and what is to blame.
 *
 * @param sentence names the bottleneck, or says that nothing waited much
 * @param bottleneck {@code cpu}, {@code disk}, {@code network}, {@code memory}, {@code locks},
 *     {@code log}, {@code slots}, {@code admission} or {@code none}
 * @param nodes where the bottleneck is, the worst first; none if it is machine-wide
 * @param symptoms the resources that requests waited for only because of the bottleneck
 * @param resources each resource over the whole machine, the longest waits first
 * @param places the worst few pairs of a resource and a node, the longest waits first
 * @param hotLocks the mean number of requests of any class that waited for each of the hottest
 *     locks, named as in "row 7 of accounts on node 3"; the hottest first
 * @param classes the same figures for each class by itself; empty within a class's figures
 */
public record WaitFigures(
    String sentence,
    String bottleneck,
    List<Integer> nodes,
    List<String> symptoms,
    List<QueueFigures> resources,
    List<QueueFigures> places,
    Map<String, Double> hotLocks,
    Map<String, WaitFigures> classes) {
  /**
   * The waiting for one resource.
   *
   * @param node -1 for the whole machine
   * @param waiting the mean number of requests that waited
   * @param share of the time of all requests in flight
   * @param seconds the mean wait of a request
   */
  public record QueueFigures(
      String resource, int node, double waiting, double share, double seconds) {}

  static WaitFigures of(Diagnosis diagnosis) {
    Map<String, Double> locks = new LinkedHashMap<>();
    diagnosis.hotLocks().forEach(lock -> locks.put(lock.item().words(), lock.requests()));
    Map<String, WaitFigures> classes = new LinkedHashMap<>();
    diagnosis.classes().forEach((name, own) -> classes.put(name, of(own, locks, Map.of())));
    return of(diagnosis.all(), locks, classes);
  }

  private static WaitFigures of(
      WaitRanking ranking, Map<String, Double> locks, Map<String, WaitFigures> classes) {
    WaitCause cause = ranking.bottleneck();
    return new WaitFigures(
        ranking.sentence(),
        cause == null ? "none" : cause.resource().key(),
        cause == null ? List.of() : cause.nodes(),
        cause == null ? List.of() : cause.symptoms().stream().map(Awaited::key).toList(),
        queues(ranking.resources()),
        queues(ranking.places()),
        Collections.unmodifiableMap(locks),
        Collections.unmodifiableMap(classes));
  }

  private static List<QueueFigures> queues(List<WaitPlace> places) {
    return places.stream()
        .map(
            each ->
                new QueueFigures(
                    each.resource().key(),
                    each.node(),
                    each.requests(),
                    each.share(),
                    each.secondsEach()))
        .toList();
  }
}
