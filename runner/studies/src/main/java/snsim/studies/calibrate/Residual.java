package snsim.studies.calibrate;

import org.jspecify.annotations.Nullable;

/**
 * One measurement beside its simulation.
 *
 * @param point the sweep point's parameters; empty without a sweep
 * @param simulatedSeconds null if the run gave no mean response time
 */
public record Residual(
    String point, String workloadClass, double measuredSeconds, @Nullable Double simulatedSeconds) {

  /** A run without an answer counts as this many times too slow, so that the search avoids it. */
  private static final double NO_ANSWER_RATIO = 1000;

  /** Returns the simulation's error as a share of the measurement, or null without an answer. */
  public @Nullable Double error() {
    return simulatedSeconds == null ? null : simulatedSeconds / measuredSeconds - 1;
  }

  /** Returns the error that the fit minimizes. Twice too slow weighs as much as twice too fast. */
  double logRatio() {
    double ratio = simulatedSeconds == null ? NO_ANSWER_RATIO : simulatedSeconds / measuredSeconds;
    return StrictMath.log(Math.max(ratio, Double.MIN_NORMAL));
  }
}
