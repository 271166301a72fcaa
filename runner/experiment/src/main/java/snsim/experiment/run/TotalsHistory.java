package snsim.experiment.run;

import java.util.Arrays;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import snsim.experiment.results.Resource;
import snsim.kernel.Portable;
import snsim.kernel.Time;
import snsim.kernel.engine.NodeReading;
import snsim.kernel.engine.RunReading;
import snsim.node.meter.Counter;
import snsim.node.meter.Gauge;
import snsim.node.meter.MeterReading;
import snsim.node.query.profile.QueryProfile;

/** A run's marks in order of time, and the periods between them. */
final class TotalsHistory {
  /** The batches of a single run. Few and long ones are nearly independent. */
  static final int BATCHES = 20;

  private static final int LEAST_BATCHES = 5;
  private static final int SLICES_PER_BATCH = 5;

  private final List<ClassLog> logs;
  private final NavigableMap<Long, CumulativeTotals> marks = new TreeMap<>();

  TotalsHistory(int classes) {
    logs = Stream.generate(ClassLog::new).limit(classes).toList();
  }

  int classes() {
    return logs.size();
  }

  /** Takes in the completed requests of a reading. Every reading must pass through here. */
  void drain(RunReading reading, MachineMeters meters) {
    for (NodeReading node : reading.nodes()) {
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

  /** Frees what the completed requests take up. Call it only at a run's fixed times. */
  void fold() {
    logs.forEach(ClassLog::fold);
  }

  /** Keeps the totals of a drained reading, unless its time is marked already. */
  void mark(MachineMeters meters) {
    if (marks.containsKey(meters.timeNanos())) {
      return;
    }
    Counter[] counters = Counter.values();
    double[][] counts = new double[classes()][];
    Arrays.setAll(
        counts,
        each ->
            Arrays.stream(counters).mapToDouble(counter -> meters.count(each, counter)).toArray());
    marks.put(
        meters.timeNanos(),
        new CumulativeTotals(
            meters.timeNanos(),
            counts,
            logs.stream().mapToDouble(ClassLog::totalSeconds).toArray(),
            Arrays.stream(Resource.values()).map(meters::busyNanos).toArray(double[][]::new),
            meters.integral(Gauge.VERSION_PAGES),
            logs.stream().map(ClassLog::take).toList()));
  }

  /** Returns the marks from one time to another, both included. */
  List<CumulativeTotals> between(long fromNanos, long toNanos) {
    return List.copyOf(marks.subMap(fromNanos, true, toNanos, true).values());
  }

  /** Drops every second mark after the given time, which makes those slices twice as long. */
  void thin(long fromNanos) {
    List<CumulativeTotals> later = between(fromNanos, Time.NEVER);
    for (int i = 1; i + 1 < later.size(); i += 2) {
      marks.remove(later.get(i).timeNanos());
      marks.put(later.get(i + 1).timeNanos(), later.get(i + 1).absorb(later.get(i)));
    }
  }

  /** Divides the time between two marks into batches of whole slices. */
  List<IntervalTotals> batches(long fromNanos, long toNanos) {
    int slices = between(fromNanos, toNanos).size() - 1;
    int wanted = Math.min(BATCHES, Math.max(LEAST_BATCHES, slices / SLICES_PER_BATCH));
    return divide(fromNanos, toNanos, Math.min(slices, wanted));
  }

  /** Divides the time between two marks into a number of nearly equal parts. */
  List<IntervalTotals> divide(long fromNanos, long toNanos, int parts) {
    List<CumulativeTotals> edges = between(fromNanos, toNanos);
    int slices = edges.size() - 1;
    return IntStream.range(0, parts)
        .mapToObj(
            part -> edges.get(slices * (part + 1) / parts).since(edges.get(slices * part / parts)))
        .toList();
  }

  /** Returns all that was measured between two marks. */
  MeasuredInterval stretch(long fromNanos, long toNanos) {
    List<CumulativeTotals> edges = between(fromNanos, toNanos);
    CumulativeTotals first = edges.get(0);
    CumulativeTotals last = edges.get(edges.size() - 1);
    List<Completions> completions =
        IntStream.range(0, classes())
            .mapToObj(
                each ->
                    Completions.sum(
                        edges.stream().skip(1).map(mark -> mark.completions().get(each)).toList()))
            .toList();
    return new MeasuredInterval(
        fromNanos,
        toNanos,
        last.since(first),
        batches(fromNanos, toNanos),
        last.countsSince(first),
        completions);
  }
}
