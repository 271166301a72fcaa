package snsim.studies.calibrate;

import java.util.List;
import java.util.Map;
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
   * @param values the value tried for each key
   */
  void tried(int number, Map<String, String> values, List<Residual> residuals);
}
