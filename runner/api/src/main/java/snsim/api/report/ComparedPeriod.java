package snsim.api.report;

import java.util.Optional;
import java.util.function.Function;
import snsim.experiment.results.ClassResult;
import snsim.experiment.results.Figure;
import snsim.experiment.results.Period;
import snsim.experiment.results.Resource;
import snsim.experiment.results.Status;
import snsim.predict.Prediction;
import snsim.predict.Prediction.ClassPrediction;

/**
 * A period's figures beside their predictions. No other class of the report decides whether a
 * figure is reliable enough to show.
 */
record ComparedPeriod(Status status, Period measured, Optional<Prediction> prediction) {
  ComparedFigure response(String className) {
    ClassResult result = measured.workloadClass(className).orElse(null);
    if (result == null || status == Status.SATURATED) {
      return absent();
    }
    if (!result.hasAnswer()) {
      boolean idle = result.mean(Figure.ARRIVED) + result.mean(Figure.IN_FLIGHT) == 0;
      return ComparedFigure.missing(idle ? "no requests" : Labels.of(Status.TOO_FEW_SAMPLES));
    }
    return new ComparedFigure(
        result.responseTime(), predicted(className, ClassPrediction::responseSeconds), "");
  }

  ComparedFigure throughput(String className) {
    double predicted = predicted(className, ClassPrediction::throughput);
    return measured
        .workloadClass(className)
        .map(result -> new ComparedFigure(result.throughput(), predicted, ""))
        .orElseGet(this::absent);
  }

  /** Returns a figure of the whole machine. Only the utilization of a resource is predicted. */
  ComparedFigure machine(Figure figure) {
    double predicted =
        Resource.measuredBy(figure)
            .flatMap(resource -> prediction.map(all -> all.utilization(resource)))
            .orElse(Double.NaN);
    return status == Status.FAILED
        ? absent()
        : new ComparedFigure(measured.get(figure), predicted, "");
  }

  Optional<ClassPrediction> predicted(String className) {
    return prediction.flatMap(all -> all.workloadClass(className));
  }

  /** Returns one of a class's predicted figures; NaN if there is no prediction. */
  double predicted(String className, Function<ClassPrediction, Double> figure) {
    return predicted(className).map(figure).orElse(Double.NaN);
  }

  private ComparedFigure absent() {
    return ComparedFigure.missing(status == Status.OK ? "no such class" : Labels.of(status));
  }
}
