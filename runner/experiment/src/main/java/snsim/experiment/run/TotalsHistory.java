package snsim.experiment.run;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import snsim.experiment.results.Figure;
import snsim.kernel.Portable;
import snsim.kernel.Time;
import snsim.kernel.engine.NodeReading;
import snsim.node.meter.MeterReading;
import snsim.node.query.profile.QueryProfile;

/**
 * A run's totals at the edges of its slices of time. The batches, the phases and the measured
 * period all begin and end at such edges.
 */
final class TotalsHistory {
  /** The batches of a single run. Few and long ones are nearly independent. */
  static final int BATCHES = 20;

  private static final int LEAST_BATCHES = 5;
  private static final int SLICES_PER_BATCH = 5;

  private final int pageBytes;
  private final List<ClassLog> logs;
  private final NavigableMap<Long, CumulativeTotals> edges = new TreeMap<>();

  TotalsHistory(int classes, int pageBytes) {
    this.pageBytes = pageBytes;
    logs = Stream.generate(ClassLog::new).limit(classes).toList();
  }

  int classes() {
    return logs.size();
  }

  /** Takes in the completed requests of a reading. Every reading must pass through here. */
  void collect(List<NodeReading> nodes, MachineMeters meters) {
    for (NodeReading node : nodes) {
      for (Portable note : node.notes()) {
        if (note instanceof QueryProfile profile) {
          logs.get(profile.workloadClass()).add(node.node(), profile);
        }
      }
    }
    for (MeterReading node : meters.nodes()) {
      for (int each = 0; each < classes(); each++) {
        logs.get(each).add(node.responseNanos()[each]);
      }
    }
  }

  /** Frees the query profiles. Call it only at simulated times that the scenario determines. */
  void averageProfiles() {
    logs.forEach(ClassLog::averageProfiles);
  }

  /** Ends a slice at the reading last collected, unless one ends at that time already. */
  void addEdge(MachineMeters meters) {
    if (edges.containsKey(meters.timeNanos())) {
      return;
    }
    Map<Figure, double[]> busyNanos = new EnumMap<>(Figure.class);
    Figure.UTILIZATIONS.forEach(figure -> busyNanos.put(figure, meters.busyNanos(figure)));
    double[] responseSeconds = logs.stream().mapToDouble(ClassLog::totalSeconds).toArray();
    edges.put(
        meters.timeNanos(),
        new CumulativeTotals(
            meters.totals(responseSeconds, pageBytes),
            busyNanos,
            logs.stream().map(ClassLog::take).toList()));
  }

  /** Returns the edges from one time to another, both included. */
  List<CumulativeTotals> between(long fromNanos, long toNanos) {
    return List.copyOf(edges.subMap(fromNanos, true, toNanos, true).values());
  }

  /** Drops every second edge after the given time, which makes those slices twice as long. */
  void mergeSlices(long fromNanos) {
    List<CumulativeTotals> later = between(fromNanos, Time.NEVER);
    for (int i = 1; i + 1 < later.size(); i += 2) {
      edges.remove(later.get(i).timeNanos());
      edges.put(later.get(i + 1).timeNanos(), later.get(i + 1).absorb(later.get(i)));
    }
  }

  /** Divides the time between two edges into a number of nearly equal parts of whole slices. */
  List<IntervalTotals> divide(long fromNanos, long toNanos, int parts) {
    List<CumulativeTotals> within = between(fromNanos, toNanos);
    int slices = within.size() - 1;
    return IntStream.range(0, parts)
        .mapToObj(
            part ->
                within.get(slices * (part + 1) / parts).since(within.get(slices * part / parts)))
        .toList();
  }

  /** Returns all that was measured between two edges. */
  MeasuredInterval measure(long fromNanos, long toNanos) {
    List<CumulativeTotals> within = between(fromNanos, toNanos);
    int slices = within.size() - 1;
    int batches = Math.min(BATCHES, Math.max(LEAST_BATCHES, slices / SLICES_PER_BATCH));
    // The first edge holds the requests that completed before the interval.
    List<List<Completions>> completions = new ArrayList<>();
    completions.add(Collections.nCopies(classes(), Completions.NONE));
    within.stream().skip(1).forEach(edge -> completions.add(edge.completions()));
    return new MeasuredInterval(
        fromNanos,
        toNanos,
        within.get(slices).since(within.get(0)),
        divide(fromNanos, toNanos, Math.min(slices, batches)),
        Completions.sumByClass(completions));
  }
}
