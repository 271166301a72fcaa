package snsim.node.meter;

import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.LongConsumer;
import snsim.kernel.TimeWeightedLevel;

/**
 * One node's instruments, and the only thing that its actors share. They write to it; only
 * utilization reports and readings read it. Nothing is ever reset, so neither the warm-up nor an
 * observer can disturb a figure.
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

  /** Adds to a counter of the origin's class. */
  public void add(WorkOwner origin, Counter counter, double amount) {
    counts[indexOf(origin.workloadClass(), counter)] += amount;
  }

  /** Returns a class's total so far. */
  public double count(int workloadClass, Counter counter) {
    return counts[indexOf(workloadClass, counter)];
  }

  /** Returns a gauge's level, for the actor that sets it. Others use {@link #read(Gauge, long)}. */
  public TimeWeightedLevel level(Gauge gauge) {
    return levels[gauge.ordinal()];
  }

  /**
   * Registers a server that spends no event on the end of a service. Before every reading it is
   * given the time, and records what has ended by then.
   */
  void beforeReading(LongConsumer catchUp) {
    lateWriters.add(catchUp);
  }

  /** Counts a completed request, and keeps its response time for the next reading. */
  public void completed(WorkOwner origin, long nanos) {
    add(origin, Counter.COMPLETED, 1);
    add(origin, Counter.RESPONSE_NANOS, (double) nanos);
    responseNanos[origin.workloadClass()].add(nanos);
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
