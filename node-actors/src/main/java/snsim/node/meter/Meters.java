package snsim.node.meter;

import it.unimi.dsi.fastutil.HashCommon;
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

  /** Requests that share a place were on the link together, and so took about as long. */
  private static final int LINK_PLACES = 64;

  private double[] counts;
  private final TimeWeightedLevel[] levels = new TimeWeightedLevel[Gauge.values().length];
  private final IntArrayList endedClasses = new IntArrayList();
  private final LongArrayList arrivalNanos = new LongArrayList();
  private final LongArrayList responseNanos = new LongArrayList();
  private final BitSet cancelled = new BitSet();
  private final @Nullable LongConsumer[] lateWriters = new LongConsumer[levels.length];

  private final WaitMeter waits = new WaitMeter();

  // A message is built before its receipt is timed, so the actor that it reaches looks that up
  // here.
  private long @Nullable [] linkNanos;
  private long receiptCpuNanos;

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

  /** Notes the time of a request's message on the inbound link. */
  public void passedLink(long request, long nanos) {
    if (linkNanos == null) {
      linkNanos = new long[LINK_PLACES];
    }
    linkNanos[placeOf(request)] = nanos;
  }

  /** Returns the time of a request's latest message on the inbound link. */
  public long linkNanos(long request) {
    return linkNanos == null ? 0 : linkNanos[placeOf(request)];
  }

  /** Notes the time that the CPU takes to receive a message, with its queue. */
  public void passedCpu(long nanos) {
    receiptCpuNanos = nanos;
  }

  /** Returns that time for the latest message. */
  public long receiptCpuNanos() {
    return receiptCpuNanos;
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
        waits.read(now, classes()),
        ended);
  }

  static int indexOf(int workloadClass, Counter counter) {
    return (workloadClass + 1) * COUNTERS + counter.ordinal();
  }

  private static int placeOf(long request) {
    return (int) (HashCommon.mix(request) & (LINK_PLACES - 1));
  }
}
