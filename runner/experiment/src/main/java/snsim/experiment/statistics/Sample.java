package snsim.experiment.statistics;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.apache.commons.statistics.distribution.TDistribution;
import snsim.experiment.results.Estimate;

/**
 * Nearly independent observations of one mean: one for each replication, or for each batch of a
 * single run.
 *
 * @param values their average is the estimate, and their spread gives its interval
 */
public record Sample(double[] values) {
  /** No observations. */
  public static final Sample EMPTY = new Sample(new double[0]);

  private static final double QUANTILE_SCALE = 1e4;

  /**
   * Observes the ratio of two sums, such as response time over requests. A batch with few requests
   * must weigh little, and one with none has no ratio at all, so each observation is the overall
   * ratio plus its batch's residual (the delta method). Equal denominators give the plain ratios.
   */
  public static <T> Sample ofRatio(
      List<T> batches, ToDoubleFunction<T> numerator, ToDoubleFunction<T> denominator) {
    double[] tops = batches.stream().mapToDouble(numerator).toArray();
    double[] bottoms = batches.stream().mapToDouble(denominator).toArray();
    double bottom = sum(bottoms);
    if (bottom <= 0) {
      return EMPTY;
    }
    double ratio = sum(tops) / bottom;
    double[] values = new double[tops.length];
    Arrays.setAll(values, i -> ratio + (tops[i] - ratio * bottoms[i]) * values.length / bottom);
    return new Sample(values);
  }

  /** Estimates the difference of two means: paired if the sizes agree, or else as independent. */
  public Estimate minus(Sample other) {
    if (values.length != other.values.length) {
      Estimate unpaired = estimate().minus(other.estimate());
      return Double.isNaN(unpaired.ci95()) ? Estimate.NONE : unpaired;
    }
    double[] differences = new double[values.length];
    Arrays.setAll(differences, i -> values[i] - other.values[i]);
    return new Sample(differences).estimate();
  }

  /** Returns the average; NaN without observations. */
  public double mean() {
    return sum(values) / values.length;
  }

  /** Returns the standard deviation, with one less than the size as the divisor. */
  public double deviation() {
    double mean = mean();
    double squares = 0;
    for (double value : values) {
      squares += (value - mean) * (value - mean);
    }
    return Math.sqrt(squares / (values.length - 1));
  }

  /** Returns the mean, with Student's 95% interval if there are two observations or more. */
  public Estimate estimate() {
    if (values.length < 2) {
      return Estimate.of(mean());
    }
    return new Estimate(
        mean(), quantile(values.length - 1) * deviation() / Math.sqrt(values.length));
  }

  /**
   * Returns Student's 97.5% quantile, rounded as in a printed table because the library's last
   * digits may depend on the JVM.
   */
  static double quantile(int degreesOfFreedom) {
    double exact = TDistribution.of(degreesOfFreedom).inverseCumulativeProbability(0.975);
    return Math.rint(exact * QUANTILE_SCALE) / QUANTILE_SCALE;
  }

  /** A plain loop, because the compensated sum of a stream differs between JDKs. */
  private static double sum(double[] terms) {
    double sum = 0;
    for (double term : terms) {
      sum += term;
    }
    return sum;
  }
}
