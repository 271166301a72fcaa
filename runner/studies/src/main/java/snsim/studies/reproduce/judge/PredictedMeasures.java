package snsim.studies.reproduce.judge;

import java.util.function.ToDoubleFunction;
import snsim.predict.Prediction;
import snsim.studies.reproduce.judge.Measure.MeasureUnit;

/** The figures of a class that {@code predict} works out. They have no sampling error. */
final class PredictedMeasures {
  static final String PREFIX = "predicted-";

  private PredictedMeasures() {}

  static Measure named(String label, String className, String name) {
    String figure = name.substring(PREFIX.length());
    ToDoubleFunction<Prediction.ClassPrediction> reader =
        switch (figure) {
          case "response-time" -> PredictedMeasures::responseSeconds;
          case "instructions-per-page" -> each -> each.balance().instructionsPerPage();
          case "disks-per-cpu" -> each -> each.balance().disksPerCpu();
          case "disks-in-sequence" -> each -> each.balance().inSequence();
          case "disks-at-random" -> each -> each.balance().atRandom();
          default -> throw new IllegalArgumentException("there is no measure " + label);
        };
    return new Measure(
        label,
        figure.endsWith("time") ? MeasureUnit.SECONDS : MeasureUnit.NUMBER,
        at ->
            at.prediction()
                .get()
                .workloadClass(className)
                .map(each -> new MeasuredValue(reader.applyAsDouble(each), 0))
                .orElse(MeasuredValue.NONE));
  }

  /** A class with no steady state counts as infinitely slow, as it does when simulated. */
  private static double responseSeconds(Prediction.ClassPrediction predicted) {
    double seconds = predicted.responseSeconds();
    return Double.isNaN(seconds) ? Double.POSITIVE_INFINITY : seconds;
  }
}
