package snsim.studies.calibrate;

import java.util.List;

/**
 * What a calibration found.
 *
 * @param settings the fitted values, each as a line of a scenario
 * @param residuals with those values
 * @param warnings reasons to doubt the fit
 */
public record Fit(List<String> settings, List<Residual> residuals, List<String> warnings) {
  /** Returns whether every measurement has a simulated time beside it. */
  public boolean isComplete() {
    return residuals.stream().allMatch(each -> each.error() != null);
  }
}
