package snsim.experiment.results;

import java.util.Map;

/**
 * One workload class over one period.
 *
 * @param figures every figure that is declared for a class
 * @param whyNoSettlingTime in a phase, a few words if the class has no settling time; else empty
 */
public record ClassResult(
    String name,
    Status status,
    Map<Figure, Estimate> figures,
    PlanResult plan,
    String whyNoSettlingTime) {
  /** Describes a class in a period that is no phase. */
  public ClassResult(String name, Status status, Map<Figure, Estimate> figures, PlanResult plan) {
    this(name, status, figures, plan, "");
  }

  /** Returns one of the class's figures. */
  public Estimate get(Figure figure) {
    return figures.getOrDefault(figure, Estimate.NONE);
  }

  /** Returns a figure without its interval; NaN if it has no samples. */
  public double mean(Figure figure) {
    return get(figure).mean();
  }

  /** Returns the number of requests that arrived within the period and completed. */
  public long samples() {
    return (long) mean(Figure.SAMPLES);
  }

  /** Returns the mean response time in seconds. A saturated class has none. */
  public Estimate responseTime() {
    return get(Figure.RESPONSE_TIME);
  }

  /** Returns the completed requests per second. */
  public Estimate throughput() {
    return get(Figure.THROUGHPUT);
  }

  /** Returns whether the class had nothing to do, as before a shift adds it. */
  public boolean isIdle() {
    return status == Status.OK
        && samples() == 0
        && !(mean(Figure.CANCELLED_SHARE) > 0)
        && !(throughput().mean() > 0);
  }

  /** Returns whether the class has a mean response time that can be relied on. */
  public boolean hasAnswer() {
    return status == Status.OK && responseTime().exists();
  }

  /**
   * Returns whether {@code run.window} may have added 1% to the class's response time. Where a
   * request's parts overlap, the share can be just half of the true error.
   */
  public boolean slowedByWindow() {
    return mean(Figure.WINDOW_SHARE) >= 0.005;
  }

  /** Returns whether the response times count requests that would have taken longer. */
  public boolean isLowerBound() {
    return responseTime().exists()
        && (mean(Figure.UNFINISHED) > 0 || mean(Figure.CANCELLED_SHARE) > 0);
  }
}
