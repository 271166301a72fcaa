package snsim.experiment.results;

import java.util.Map;

/**
 * One workload class over one period.
 *
 * @param figures every figure that is declared for a class
 */
public record ClassResult(String name, Map<Figure, Estimate> figures, PlanResult plan) {
  /** The least number of samples whose mean counts as an answer. */
  public static final int ENOUGH_SAMPLES = 10;

  /** Returns one of the class's figures. */
  public Estimate get(Figure figure) {
    return figures.getOrDefault(figure, Estimate.NONE);
  }

  /** Returns a figure without its interval; NaN if it has no samples. */
  public double mean(Figure figure) {
    return get(figure).mean();
  }

  /** Returns the number of requests that completed within the period. */
  public long samples() {
    return (long) mean(Figure.SAMPLES);
  }

  /** Returns the mean response time in seconds. A saturated run has none. */
  public Estimate responseTime() {
    return get(Figure.RESPONSE_TIME);
  }

  /** Returns the completed requests per second. */
  public Estimate throughput() {
    return get(Figure.THROUGHPUT);
  }

  /** Returns whether the class has a mean response time that rests on enough samples. */
  public boolean hasAnswer() {
    return samples() >= ENOUGH_SAMPLES && responseTime().exists();
  }
}
