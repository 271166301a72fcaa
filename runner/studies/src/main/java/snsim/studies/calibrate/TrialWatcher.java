package snsim.studies.calibrate;

import java.util.List;
import snsim.experiment.Experiment;
import snsim.experiment.results.Summary;

/** Follows a calibration, trial by trial. */
public interface TrialWatcher {
  /** Runs one trial's experiment, and may show its progress meanwhile. */
  Summary run(Experiment experiment);

  /**
   * Is told how close one trial came.
   *
   * @param number counts the trials from 1
   * @param values what was tried, each as {@code KEY=VALUE}
   */
  void tried(int number, List<String> values, List<Residual> residuals);
}
