package snsim.experiment.totals;

import java.util.Arrays;
import java.util.List;
import snsim.experiment.results.Figure;
import snsim.experiment.statistics.Sample;
import snsim.kernel.Time;
import snsim.node.meter.Counter;

/**
 * The whole machine's meters over an interval of simulated time. Within an interval, most figures
 * are the ratio of two sums, which this class works out from the figure's declaration.
 *
 * @param pageBytes the size of a page
 * @param counts indexed by class, then by {@link Counter}. The classes that a later shift adds are
 *     left out, and count as 0.
 * @param countsAtEnd the same counters as they stood at the interval's end
 * @param integrals for each {@link Gauge}, its value times nanoseconds, summed over the nodes, each
 *     weighted by its capacity
 */
public record IntervalTotals(
    long nanos,
    int nodes,
    int pageBytes,
    double[][] counts,
    double[][] countsAtEnd,
    double[] integrals) {
  /** What to pass as the class for a figure of the whole machine. */
  public static final int NO_CLASS = -1;

  /** Observes a figure once in each of several batches or replications. */
  public static Sample observe(List<IntervalTotals> parts, Figure figure, int workloadClass) {
    return Sample.ofRatio(
        parts,
        part -> part.numerator(figure, workloadClass),
        part -> part.denominator(figure, workloadClass));
  }

  /** Returns what remains of this interval without a shorter one that began at the same time. */
  public IntervalTotals since(IntervalTotals earlier) {
    double[][] counted = new double[counts.length][];
    Arrays.setAll(counted, each -> difference(counts[each], rowOf(earlier.counts, each)));
    return new IntervalTotals(
        nanos - earlier.nanos,
        nodes,
        pageBytes,
        counted,
        countsAtEnd,
        difference(integrals, earlier.integrals));
  }

  /** Adds the same interval of another replication. */
  public IntervalTotals plus(IntervalTotals other) {
    return new IntervalTotals(
        nanos + other.nanos,
        nodes,
        pageBytes,
        sum(counts, other.counts),
        sum(countsAtEnd, other.countsAtEnd),
        sum(integrals, other.integrals));
  }

  /** Returns one class's count. */
  public double count(int workloadClass, Counter counter) {
    return rowOf(counts, workloadClass)[counter.ordinal()];
  }

  /** Returns one class's count from time 0 to the interval's end. */
  public double countAtEnd(int workloadClass, Counter counter) {
    return rowOf(countsAtEnd, workloadClass)[counter.ordinal()];
  }

  /**
   * Returns the mean time of a class's requests that completed in the interval; NaN if none did.
   */
  public double meanResponseSeconds(int workloadClass) {
    return value(Figure.RESPONSE_TIME, workloadClass);
  }

  /** Returns these totals since time 0, with more of one class's requests in flight as ended. */
  IntervalTotals withEnded(int workloadClass, long completed, long cancelled) {
    if (workloadClass >= counts.length) {
      return this;
    }
    double[][] changed = counts.clone();
    double[] own = counts[workloadClass].clone();
    double more =
        (double) (completed + cancelled)
            - own[Counter.COMPLETED.ordinal()]
            - own[Counter.CANCELLED.ordinal()];
    own[Counter.COMPLETED.ordinal()] = (double) completed;
    own[Counter.CANCELLED.ordinal()] = (double) cancelled;
    own[Counter.IN_FLIGHT.ordinal()] -= more;
    changed[workloadClass] = own;
    return new IntervalTotals(nanos, nodes, pageBytes, changed, changed, integrals);
  }

  /** Returns a figure over this interval alone. */
  public double value(Figure figure, int workloadClass) {
    return numerator(figure, workloadClass) / denominator(figure, workloadClass);
  }

  /** Returns the sum that a figure measures, such as the pages read. */
  public double numerator(Figure figure, int workloadClass) {
    return switch (figure.combination) {
      case COUNT,
          RATE,
          PER_REQUEST,
          RATIO,
          SHARE,
          WAITING_TIME,
          WORKING_TIME,
          HELD_SHARE,
          BYTE_BANDWIDTH ->
          count(workloadClass, figure.counter(0));
      case COUNT_AT_END -> countAtEnd(workloadClass, figure.counter(0));
      case RESPONSE_MEAN -> Time.seconds(count(workloadClass, Counter.RESPONSE_NANOS));
      case PAGE_BANDWIDTH -> pageBytes * bothCounts(figure, workloadClass);
      case UTILIZATION -> integrals[figure.gauge().ordinal()] / nodes;
      case LEVEL -> integrals[figure.gauge().ordinal()];
      case FOLLOWED_COUNT, FOLLOWED_SHARE, PERCENTILE, SLOWDOWNS, HELD_MESSAGES, SETTLING ->
          throw new IllegalArgumentException(figure + " is not a sum");
    };
  }

  /** Returns the sum that a figure is measured against, such as the requests completed. */
  public double denominator(Figure figure, int workloadClass) {
    return switch (figure.combination) {
      case COUNT,
          COUNT_AT_END,
          FOLLOWED_COUNT,
          FOLLOWED_SHARE,
          PERCENTILE,
          SLOWDOWNS,
          HELD_MESSAGES,
          SETTLING ->
          1;
      case RESPONSE_MEAN, PER_REQUEST, WAITING_TIME, WORKING_TIME ->
          count(workloadClass, Counter.COMPLETED);
      case RATIO -> count(workloadClass, figure.counter(1));
      case SHARE -> bothCounts(figure, workloadClass);
      case HELD_SHARE -> unblockedNanos(workloadClass);
      case RATE, PAGE_BANDWIDTH, BYTE_BANDWIDTH -> Time.seconds(nanos);
      case UTILIZATION, LEVEL -> (double) nanos;
    };
  }

  /**
   * Leaves out the waits for locks, slots and memory. They last until other requests end, so they
   * grow with whatever slows those requests down.
   */
  private double unblockedNanos(int workloadClass) {
    return count(workloadClass, Counter.CPU_NANOS)
        + count(workloadClass, Counter.DISK_NANOS)
        + count(workloadClass, Counter.NETWORK_NANOS)
        + count(workloadClass, Counter.DELAY_NANOS);
  }

  private double bothCounts(Figure figure, int workloadClass) {
    return count(workloadClass, figure.counter(0)) + count(workloadClass, figure.counter(1));
  }

  private static double[] rowOf(double[][] byClass, int workloadClass) {
    return workloadClass < byClass.length
        ? byClass[workloadClass]
        : new double[Counter.values().length];
  }

  private static double[] difference(double[] later, double[] earlier) {
    double[] difference = new double[later.length];
    Arrays.setAll(difference, i -> later[i] - earlier[i]);
    return difference;
  }

  private static double[][] sum(double[][] some, double[][] more) {
    double[][] sum = new double[Math.max(some.length, more.length)][];
    Arrays.setAll(sum, i -> sum(rowOf(some, i), rowOf(more, i)));
    return sum;
  }

  private static double[] sum(double[] some, double[] more) {
    double[] sum = new double[some.length];
    Arrays.setAll(sum, i -> some[i] + more[i]);
    return sum;
  }
}
