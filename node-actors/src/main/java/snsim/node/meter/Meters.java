package snsim.node.meter;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.function.LongConsumer;
import org.jspecify.annotations.Nullable;
import snsim.kernel.TimeWeightedLevel;

/**
 * One node's counters and gauges, which all its actors write to. The node's control agent reads
 * them for its load reports, and the runner reads them for the results. Nothing is ever reset, so
 * neither the warm-up nor an observer can disturb a figure.
 */
public final class Meters {
  private static final int COUNTERS = Counter.values().length;

  private double[] counts;
  private final TimeWeightedLevel[] levels = new TimeWeightedLevel[Gauge.values().length];
  private final IntArrayList endedClasses = new IntArrayList();
  private final LongArrayList arrivalNanos = new LongArrayList();
  private final LongArrayList responseNanos = new LongArrayList();
  private final BitSet cancelled = new BitSet();
  private final @Nullable LongConsumer[] lateWriters = new LongConsumer[levels.length];

  private final WaitMeter waits = new WaitMeter();
  private final ReceiptTimes receipts = new ReceiptTimes();
  private final LongArrayList endedRequests = new LongArrayList();
  private long requests;

  /** Creates the meters for a number of workload classes. */
  public Meters(int classes) {
    counts = new double[(classes + 1) * COUNTERS];

    Arrays.setAll(levels, gauge -> new TimeWeightedLevel());
  }

  /** Makes room for the classes that a shift has added. */
  public void growTo(int classes) {
    counts = Arrays.copyOf(counts, (classes + 1) * COUNTERS);
  }

  /** Returns the number of workload classes so far. */
  public int classes() {
    return counts.length / COUNTERS - 1;
  }

  /** Returns the number of the next request to arrive at this node. */
  public long nextRequest(int node) {
    return WorkOwner.requestNumber(node, requests++);
  }

  /** Adds to a counter of the owner's class. */
  public void add(WorkOwner owner, Counter counter, double amount) {
    counts[indexOf(owner.workloadClass(), counter)] += amount;
  }

  /** Counts the time for which {@code run.window} holds one of the owner's messages back. */
  public void held(WorkOwner owner, long nanos) {
    if (nanos > 0) {
      add(owner, Counter.NETWORK_NANOS, (double) nanos);
      add(owner, Counter.HELD_NANOS, (double) nanos);
    }
  }

  /** Returns the meter of where requests wait. */
  public WaitMeter waits() {
    return waits;
  }

  /** Returns how long the latest messages took to be received. */
  public ReceiptTimes receipts() {
    return receipts;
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

  /** Registers who keeps a gauge elsewhere. Given the time, it brings the level up to date. */
  void beforeReading(Gauge gauge, LongConsumer update) {
    lateWriters[gauge.ordinal()] = update;
  }

  /** Counts a request that completed or was cancelled, and keeps its times for the next reading. */
  public void ended(WorkOwner owner, long arrival, long end, boolean wasCompleted) {
    add(owner, wasCompleted ? Counter.COMPLETED : Counter.CANCELLED, 1);
    add(owner, Counter.RESPONSE_NANOS, wasCompleted ? (double) (end - arrival) : 0);
    cancelled.set(endedClasses.size(), !wasCompleted);
    endedClasses.add(owner.workloadClass());
    endedRequests.add(owner.request());
    arrivalNanos.add(arrival);
    responseNanos.add(end - arrival);
  }

  /** Returns a gauge's level, brought up to the present. */
  public TimeWeightedLevel read(Gauge gauge, long now) {
    LongConsumer writer = lateWriters[gauge.ordinal()];
    if (writer != null) {
      writer.accept(now);
    }
    return level(gauge);
  }

  /** Reads everything, and takes the requests that ended since the last reading. */
  public MeterReading read(long now) {
    for (Gauge gauge : Gauge.values()) {
      read(gauge, now);
    }
    boolean[] completed = new boolean[endedClasses.size()];
    for (int i = 0; i < completed.length; i++) {
      completed[i] = !cancelled.get(i);
    }
    EndedRequests ended =
        new EndedRequests(
            endedRequests.toLongArray(),
            endedClasses.toIntArray(),
            arrivalNanos.toLongArray(),
            responseNanos.toLongArray(),
            completed);
    endedRequests.clear();
    endedClasses.clear();
    arrivalNanos.clear();
    responseNanos.clear();
    cancelled.clear();
    return new MeterReading(
        counts.clone(),
        Arrays.stream(levels).mapToDouble(TimeWeightedLevel::value).toArray(),
        Arrays.stream(levels).mapToDouble(level -> level.integral(now)).toArray(),
        waits.read(now),
        ended);
  }

  static int indexOf(int workloadClass, Counter counter) {
    return (workloadClass + 1) * COUNTERS + counter.ordinal();
  }
}
