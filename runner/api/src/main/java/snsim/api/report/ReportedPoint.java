package snsim.api.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import snsim.experiment.results.Parameter;
import snsim.experiment.results.Period;
import snsim.experiment.results.PointResult;
import snsim.experiment.results.Status;
import snsim.kernel.Time;
import snsim.predict.Prediction;
import snsim.predict.Predictor;
import snsim.workload.reader.SweepPoint;
import snsim.workload.scenario.Scenario;

/**
 * One point of a study with its results and predictions.
 *
 * @param number its place in the sweep, from 1
 * @param phases none for a point that failed
 */
record ReportedPoint(
    int number, SweepPoint sweepPoint, PointResult result, List<ComparedPeriod> phases) {

  static ReportedPoint of(int number, SweepPoint point, PointResult result, Predictor predictor) {
    List<ComparedPeriod> phases = new ArrayList<>();
    for (Period phase : result.phases()) {
      Scenario scenario =
          point.scenarioAt(Time.ofSeconds((phase.fromSeconds() + phase.toSeconds()) / 2));
      phases.add(new ComparedPeriod(phase, predictor.tryToPredict(point.scenario(), scenario)));
    }
    return new ReportedPoint(number, point, result, phases);
  }

  /** Returns the measured period. It has a prediction only if no shift divides it. */
  ComparedPeriod whole() {
    Optional<Prediction> prediction =
        phases.size() == 1 ? phases.get(0).prediction() : Optional.empty();
    return new ComparedPeriod(result.measured(), prediction);
  }

  String id() {
    return "point-" + number;
  }

  String label() {
    return Parameter.label(result.parameters());
  }

  /** Returns the swept values without their keys. */
  String values() {
    return result.parameters().stream().map(Parameter::text).collect(Collectors.joining(", "));
  }

  boolean failed() {
    return result.status() == Status.FAILED;
  }
}
