package snsim.experiment.results;

import java.util.Map;

/**
 * One workload class over one period.
 *
 * @param counts for a point, over the whole run; for a phase, within it, and in flight at its end
 * @param samples the requests that completed within the period
 * @param throughput completed requests per second
 * @param figures in the enum's order; a figure without samples is absent
 * @param timeSpent seconds per request, which add up to the mean response time; empty without one
 */
public record ClassResult(
    String name,
    Counts counts,
    long samples,
    ResponseTime responseTime,
    Estimate throughput,
    Map<Figure, Double> figures,
    Map<Activity, Double> timeSpent,
    PlanResult plan) {
  /** The least number of samples whose mean counts as an answer. */
  public static final int ENOUGH_SAMPLES = 10;

  /** Returns whether the class has a mean response time that rests on enough samples. */
  public boolean hasAnswer() {
    return samples >= ENOUGH_SAMPLES && responseTime.mean() != null;
  }
}
