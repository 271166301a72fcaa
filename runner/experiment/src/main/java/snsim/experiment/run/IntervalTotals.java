package snsim.experiment.run;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import snsim.experiment.results.Figure;
import snsim.experiment.statistics.Sample;
import snsim.kernel.Time;
import snsim.node.meter.Counter;

/**
 * The whole machine's meters over an interval of simulated time. Within an interval, most figures
 * are the ratio of two sums, which this class works out from the figure's declaration.
 *
 * @param pageBytes the size of a page
 * @param counts indexed by class, then by {@link Counter}
 * @param countsAtEnd the same counters as they stood at the interval's end
 * @param responseSeconds for each class, the sum of the response times of completed requests
 * @param integrals for each {@link Gauge}, its value times nanoseconds, summed over the nodes
 */
public record IntervalTotals(
    long nanos,
    int nodes,
    int pageBytes,
    double[][] counts,
    double[][] countsAtEnd,
    double[] responseSeconds,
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
    Arrays.setAll(counted, each -> difference(counts[each], earlier.counts[each]));
    return new IntervalTotals(
        nanos - earlier.nanos,
        nodes,
        pageBytes,
        counted,
        countsAtEnd,
        difference(responseSeconds, earlier.responseSeconds),
        difference(integrals, earlier.integrals));
  }

  /** Returns one class's count. */
  public double count(int workloadClass, Counter counter) {
    return counts[workloadClass][counter.ordinal()];
  }

  /** Returns a class's mean response time; NaN if no request completed. */
  public double meanResponseSeconds(int workloadClass) {
    return value(Figure.RESPONSE_TIME, workloadClass);
  }

  /** Returns whether a class had no request at any time in the interval. */
  public boolean idle(int workloadClass) {
    return Stream.of(Figure.ARRIVED, Figure.COMPLETED, Figure.IN_FLIGHT)
        .allMatch(figure -> value(figure, workloadClass) == 0);
  }

  /** Returns a figure over this interval alone. */
  public double value(Figure figure, int workloadClass) {
    return numerator(figure, workloadClass) / denominator(figure, workloadClass);
  }

  /** Returns the sum that a figure measures, such as the pages read. */
  public double numerator(Figure figure, int workloadClass) {
    return switch (figure.combination) {
      case COUNT,
          PERIOD_COUNT,
          RATE,
          PER_REQUEST,
          RATIO,
          SHARE,
          WAITING_TIME,
          WORKING_TIME,
          BYTE_BANDWIDTH ->
          count(workloadClass, figure.counter(0));
      case COUNT_AT_END -> countsAtEnd[workloadClass][figure.counter(0).ordinal()];
      case RESPONSE_MEAN -> responseSeconds[workloadClass];
      case PAGE_BANDWIDTH -> pageBytes * bothCounts(figure, workloadClass);
      case UTILIZATION -> integrals[figure.gauge().ordinal()] / nodes;
      case LEVEL -> integrals[figure.gauge().ordinal()];
      case PERCENTILE, SLOWDOWNS -> throw new IllegalArgumentException(figure + " is not a sum");
    };
  }

  /** Returns the sum that a figure is measured against, such as the requests completed. */
  public double denominator(Figure figure, int workloadClass) {
    return switch (figure.combination) {
      case COUNT, COUNT_AT_END, PERIOD_COUNT, PERCENTILE, SLOWDOWNS -> 1;
      case RESPONSE_MEAN, PER_REQUEST, WAITING_TIME, WORKING_TIME ->
          count(workloadClass, Counter.COMPLETED);
      case RATIO -> count(workloadClass, figure.counter(1));
      case SHARE -> bothCounts(figure, workloadClass);
      case RATE, PAGE_BANDWIDTH, BYTE_BANDWIDTH -> Time.seconds(nanos);
      case UTILIZATION, LEVEL -> (double) nanos;
    };
  }

  private double bothCounts(Figure figure, int workloadClass) {
    return count(workloadClass, figure.counter(0)) + count(workloadClass, figure.counter(1));
  }

  private static double[] difference(double[] later, double[] earlier) {
    double[] difference = new double[later.length];
    Arrays.setAll(difference, i -> later[i] - earlier[i]);
    return difference;
  }
}
