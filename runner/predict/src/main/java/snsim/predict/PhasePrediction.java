package snsim.predict;

import java.util.ArrayList;
import java.util.List;
import snsim.experiment.results.Parameter;
import snsim.kernel.Time;
import snsim.workload.reader.Shift;
import snsim.workload.reader.Study;
import snsim.workload.reader.SweepPoint;

/**
 * The prediction for one point of a study, from its start or one of its shifts until the next.
 *
 * @param shifted whether the point has other phases than this
 */
public record PhasePrediction(
    List<Parameter> parameters, double fromSeconds, boolean shifted, Prediction prediction) {

  private static final String RAMP = "the change during a ramp (it is taken at its middle)";

  /** Predicts every phase of every point, in order. */
  public static List<PhasePrediction> of(Study study, Predictor predictor) {
    List<PhasePrediction> predictions = new ArrayList<>();
    for (SweepPoint point : study.points()) {
      List<Parameter> parameters = Parameter.listOf(point.parameters());
      boolean shifted = !point.shifts().isEmpty();
      predictions.add(
          new PhasePrediction(parameters, 0, shifted, predictor.predict(point.scenario())));
      for (Shift shift : point.shifts()) {
        double from = Time.seconds((double) shift.atNanos());
        Prediction prediction = predictor.predict(point.scenario(), point.meanAfter(shift));
        predictions.add(
            new PhasePrediction(
                parameters, from, true, shift.isRamp() ? prediction.leavingOut(RAMP) : prediction));
      }
    }
    return predictions;
  }
}
