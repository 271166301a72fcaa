package snsim.api.report;

import java.util.Optional;
import snsim.experiment.results.ClassResult;
import snsim.experiment.results.Period;
import snsim.experiment.results.Resource;
import snsim.experiment.results.Status;
import snsim.predict.Prediction;

/** A period's figures beside their predictions. It alone decides what counts as an answer. */
record ComparedPeriod(Status status, Period period, Optional<Prediction> prediction) {
  ComparedFigure response(String className) {
    ClassResult result = period.workloadClass(className).orElse(null);
    if (result == null) {
      return absent();
    }
    if (status == Status.SATURATED) {
      return ComparedFigure.missing(Labels.of(status));
    }
    if (!result.hasAnswer()) {
      boolean idle = result.counts().arrived() == 0 && result.counts().inFlight() == 0;
      return ComparedFigure.missing(idle ? "no requests" : Labels.of(Status.TOO_FEW_SAMPLES));
    }
    Prediction.ClassPrediction predicted = predicted(className).orElse(null);
    return ComparedFigure.of(
        result.responseTime().estimate(),
        predicted == null ? Double.NaN : predicted.responseSeconds());
  }

  ComparedFigure throughput(String className) {
    ClassResult result = period.workloadClass(className).orElse(null);
    Prediction.ClassPrediction predicted = predicted(className).orElse(null);
    return result == null
        ? absent()
        : ComparedFigure.of(
            result.throughput(), predicted == null ? Double.NaN : predicted.throughput());
  }

  ComparedFigure utilization(Resource resource) {
    double predicted = prediction.isEmpty() ? Double.NaN : prediction.get().utilization(resource);
    return status == Status.FAILED
        ? absent()
        : ComparedFigure.of(period.utilization(resource), predicted);
  }

  Optional<Prediction.ClassPrediction> predicted(String className) {
    return prediction.isEmpty() ? Optional.empty() : prediction.get().workloadClass(className);
  }

  private ComparedFigure absent() {
    return ComparedFigure.missing(status == Status.OK ? "no such class" : Labels.of(status));
  }
}
