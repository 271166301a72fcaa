package snsim.experiment.totals;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.ToLongFunction;
import snsim.experiment.statistics.Sample;

/**
 * Files one class's requests under the slice of time in which they arrived. Filed by when they
 * ended, the long requests of a period would be missing from it, and a policy that stalls would
 * look fast.
 */
final class ArrivalLog {
  /** With shorter phases on average, their own means would soak up the chance variation too. */
  private static final int LEAST_SLICES_A_PHASE = 10;

  private final NavigableMap<Long, Cohort> cohorts = new TreeMap<>();
  private final List<Cohort> unpacked = new ArrayList<>();
  private Cohort latest = new Cohort(0);
  private long arrivedBefore;

  ArrivalLog() {
    cohorts.put(0L, latest);
  }

  void ended(long arrivalNanos, long responseNanos, boolean completed) {
    Cohort cohort =
        arrivalNanos >= latest.fromNanos
            ? latest
            : requireNonNull(cohorts.floorEntry(arrivalNanos)).getValue();
    cohort.ended(responseNanos, completed);
  }

  /** Ends a slice, given how many requests have arrived since time 0. */
  void cut(long nowNanos, long arrived) {
    if (nowNanos > latest.fromNanos) {
      latest.toNanos = nowNanos;
      latest.arrived = arrived - arrivedBefore;
      arrivedBefore = arrived;
      unpacked.add(latest);
      unpacked.forEach(Cohort::endedTimes);
      unpacked.removeIf(cohort -> cohort.unfinished() == 0);
      latest = new Cohort(nowNanos);
      cohorts.put(nowNanos, latest);
    }
  }

  /** Joins the two slices that meet at a time. */
  void uncut(long edgeNanos) {
    Cohort later = requireNonNull(cohorts.remove(edgeNanos));
    requireNonNull(cohorts.floorEntry(edgeNanos)).getValue().absorb(later);
    unpacked.remove(later);
  }

  /** Sums something over the requests that arrived before an edge. */
  long sumBefore(long edgeNanos, ToLongFunction<Cohort> count) {
    return cohorts.headMap(edgeNanos).values().stream().mapToLong(count).sum();
  }

  /**
   * Returns what has become of the requests that arrived between two edges.
   *
   * @param edges the first and the last, and between them those that divide the observations
   * @param shifts the times within the interval at which a phase begins
   */
  FollowedRequests between(List<Long> edges, long nowNanos, int batches, List<Long> shifts) {
    long fromNanos = edges.get(0);
    List<Cohort> all =
        new ArrayList<>(cohorts.subMap(fromNanos, edges.get(edges.size() - 1)).values());
    leaveOutTooRecent(all, nowNanos);
    List<Cohort> slices = all.size() < edges.size() ? all : joined(all, Set.copyOf(edges));
    List<Histogram> histograms = new ArrayList<>();
    for (int batch = 0; batch < batches; batch++) {
      Histogram.Builder builder = new Histogram.Builder();
      slices
          .subList(slices.size() * batch / batches, slices.size() * (batch + 1) / batches)
          .forEach(slice -> slice.addTo(builder, nowNanos));
      histograms.add(builder.build());
    }
    Sample times =
        Sample.ofRatio(slices, each -> each.seconds(nowNanos), each -> (double) each.arrived);
    double unfinishedSeconds = 0;
    for (Cohort slice : slices) {
      unfinishedSeconds += slice.unfinishedSeconds(nowNanos);
    }
    return new FollowedRequests(
        slices.stream().mapToLong(each -> each.completed).sum(),
        slices.stream().mapToLong(each -> each.cancelled).sum(),
        slices.stream().mapToLong(Cohort::unfinished).sum(),
        unfinishedSeconds,
        sumBefore(fromNanos, Cohort::unfinished),
        (int) slices.stream().filter(each -> each.arrived > 0).count(),
        withoutPhases(times, slices, shifts).inSeries(),
        histograms);
  }

  /** Joins each slice to the one before it, unless one of the edges lies between them. */
  private static List<Cohort> joined(List<Cohort> slices, Set<Long> edges) {
    List<Cohort> joined = new ArrayList<>();
    for (Cohort slice : slices) {
      if (joined.isEmpty() || edges.contains(slice.fromNanos)) {
        joined.add(new Cohort(slice.fromNanos));
      }
      joined.get(joined.size() - 1).absorb(slice);
    }
    return joined;
  }

  /**
   * When a run is stopped, its last arrivals have had no time to end. Keeping the quick ones among
   * them would favour short requests, so their slices are left out whole. That is no way to lose a
   * request that has already outlasted all others: then every slice stays.
   */
  private static void leaveOutTooRecent(List<Cohort> slices, long nowNanos) {
    int first = 0;
    while (first < slices.size() && slices.get(first).unfinished() == 0) {
      first++;
    }
    long longest =
        slices.stream().mapToLong(each -> each.endedTimes().greatestNanos()).max().orElse(0);
    boolean inLastQuarter = first < slices.size() && first >= slices.size() * 3 / 4 && first > 0;
    if (inLastQuarter && slices.get(first).leastAgeNanos(nowNanos) <= longest) {
      for (int i = first; i < slices.size(); i++) {
        Cohort empty = new Cohort(slices.get(i).fromNanos);
        empty.toNanos = slices.get(i).toNanos;
        slices.set(i, empty);
      }
    }
  }

  /** Takes the differences between phases out of the spread, since they are not due to chance. */
  private static Sample withoutPhases(Sample times, List<Cohort> slices, List<Long> shifts) {
    if (shifts.isEmpty() || times.values().length < LEAST_SLICES_A_PHASE * (shifts.size() + 1)) {
      return times;
    }
    double mean = times.mean();
    int[] phaseOf = new int[slices.size()];
    Arrays.setAll(
        phaseOf, i -> (int) shifts.stream().filter(at -> at <= slices.get(i).fromNanos).count());
    double[] excess = new double[shifts.size() + 1];
    double[] nanos = new double[shifts.size() + 1];

    for (int i = 0; i < phaseOf.length; i++) {
      excess[phaseOf[i]] += times.values()[i] - mean;
      nanos[phaseOf[i]] += (double) slices.get(i).nanos();
    }

    return times.map(
        i ->
            times.values()[i]
                - excess[phaseOf[i]] * (double) slices.get(i).nanos() / nanos[phaseOf[i]]);
  }
}
