package snsim.api.report;

import java.util.ArrayList;
import java.util.List;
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
record ComparedPeriod(Period measured, Optional<Prediction> prediction) {
  ComparedFigure response(String className) {
    return time(className, Figure.RESPONSE_TIME);
  }

  /** Returns the mean or a percentile of a class's response time. Only the mean is predicted. */
  ComparedFigure time(String className, Figure figure) {
    ClassResult result = measured.workloadClass(className).orElse(null);
    if (result == null) {
      return absent();
    }
    if (!result.hasAnswer() && result.status() != Status.UNSETTLED) {
      return ComparedFigure.missing(
          result.status() == Status.OK ? "no requests" : result.status().words());
    }
    List<String> marks = new ArrayList<>();
    if (!result.hasAnswer()) {
      marks.add(result.status().words());
    } else if (Double.isNaN(result.get(figure).ci95())) {
      marks.add(Status.TOO_FEW_SAMPLES.words());
    }
    if (result.isLowerBound()) {
      marks.add("lower bound");
    }
    double predicted =
        figure == Figure.RESPONSE_TIME
            ? predicted(className, ClassPrediction::responseSeconds)
            : Double.NaN;
    return new ComparedFigure(result.get(figure), predicted, String.join(", ", marks));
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
    return failed() ? absent() : new ComparedFigure(measured.get(figure), predicted, "");
  }

  Optional<ClassPrediction> predicted(String className) {
    return prediction.flatMap(all -> all.workloadClass(className));
  }

  /** Returns one of a class's predicted figures; NaN if there is no prediction. */
  double predicted(String className, Function<ClassPrediction, Double> figure) {
    return predicted(className).map(figure).orElse(Double.NaN);
  }

  private ComparedFigure absent() {
    return ComparedFigure.missing(failed() ? Status.FAILED.words() : "no such class");
  }

  private boolean failed() {
    return measured.classes().isEmpty();
  }
}
