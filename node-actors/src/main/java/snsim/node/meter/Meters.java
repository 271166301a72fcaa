package snsim.node.meter;

import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.LongConsumer;
import snsim.kernel.TimeWeightedLevel;

/**
 * One node's counters and gauges, which all its actors write to. The node's control agent reads
 * them for its load reports, and the runner reads them for the results. Nothing is ever reset, so
 * neither the warm-up nor an observer can disturb a figure.
 */
public final class Meters {
  private static final int COUNTERS = Counter.values().length;

  private final double[] counts;
  private final TimeWeightedLevel[] levels = new TimeWeightedLevel[Gauge.values().length];
  private final LongArrayList[] responseNanos;
  private final List<LongConsumer> lateWriters = new ArrayList<>();

  /** Creates the meters for a number of workload classes. */
  public Meters(int classes) {
    counts = new double[(classes + 1) * COUNTERS];
    responseNanos = new LongArrayList[classes];
    Arrays.setAll(levels, gauge -> new TimeWeightedLevel());
    Arrays.setAll(responseNanos, workloadClass -> new LongArrayList());
  }

  /** Adds to a counter of the owner's class. */
  public void add(WorkOwner owner, Counter counter, double amount) {
    counts[indexOf(owner.workloadClass(), counter)] += amount;
  }

  /** Returns a class's total so far. */
  public double count(int workloadClass, Counter counter) {
    return counts[indexOf(workloadClass, counter)];
  }

  /**
   * Returns a gauge's level for the actor that sets it. Other readers use {@link #read(Gauge,
   * long)}.
   */
  public TimeWeightedLevel level(Gauge gauge) {
    return levels[gauge.ordinal()];
  }

  /**
   * Registers a resource that records its services late, to save an event at the end of each.
   * Before every reading the resource is given the time, and records what has ended by then.
   */
  void beforeReading(LongConsumer catchUp) {
    lateWriters.add(catchUp);
  }

  /** Counts a completed request, and keeps its response time for the next reading. */
  public void completed(WorkOwner owner, long nanos) {
    add(owner, Counter.COMPLETED, 1);
    add(owner, Counter.RESPONSE_NANOS, (double) nanos);
    responseNanos[owner.workloadClass()].add(nanos);
  }

  /** Returns a gauge's level, brought up to the present. */
  public TimeWeightedLevel read(Gauge gauge, long now) {
    catchUp(now);
    return level(gauge);
  }

  /** Reads everything, and takes the response times kept since the last reading. */
  public MeterReading read(long now) {
    catchUp(now);
    long[][] responses = new long[responseNanos.length][];
    for (int i = 0; i < responses.length; i++) {
      responses[i] = responseNanos[i].toLongArray();
      responseNanos[i].clear();
    }
    return new MeterReading(
        counts.clone(),
        Arrays.stream(levels).mapToDouble(TimeWeightedLevel::value).toArray(),
        Arrays.stream(levels).mapToDouble(level -> level.integral(now)).toArray(),
        responses);
  }

  private void catchUp(long now) {
    for (LongConsumer writer : lateWriters) {
      writer.accept(now);
    }
  }

  static int indexOf(int workloadClass, Counter counter) {
    return (workloadClass + 1) * COUNTERS + counter.ordinal();
  }
}
