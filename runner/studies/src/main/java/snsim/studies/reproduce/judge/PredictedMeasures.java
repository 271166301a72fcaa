package snsim.studies.reproduce.judge;

import java.util.function.ToDoubleFunction;
import snsim.predict.Prediction;
import snsim.studies.reproduce.judge.Measure.Unit;

/** The figures of a class that {@code predict} works out. They have no sampling error. */
final class PredictedMeasures {
  static final String PREFIX = "predicted-";

  private PredictedMeasures() {}

  static Measure named(String label, String className, String name) {
    String figure = name.substring(PREFIX.length());
    ToDoubleFunction<Prediction.OfClass> reader =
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
        figure.endsWith("time") ? Unit.SECONDS : Unit.NUMBER,
        at ->
            at.prediction()
                .get()
                .workloadClass(className)
                .map(each -> new Value(reader.applyAsDouble(each), 0))
                .orElse(Value.NONE));
  }

  /** A class with no steady state counts as infinitely slow, as it does when simulated. */
  private static double responseSeconds(Prediction.OfClass predicted) {
    double seconds = predicted.responseSeconds();
    return Double.isNaN(seconds) ? Double.POSITIVE_INFINITY : seconds;
  }
}
