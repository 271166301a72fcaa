package snsim.api.report;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import snsim.experiment.results.ClassResult;
import snsim.experiment.results.Figure;
import snsim.experiment.results.Parameter;
import snsim.experiment.results.Period;
import snsim.experiment.results.PointResult;
import snsim.experiment.results.Resource;
import snsim.experiment.results.Status;
import snsim.kernel.Time;
import snsim.predict.Bottleneck;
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
  /** Memory can be the bottleneck once waiting for it takes this share of a response time. */
  private static final double NOTABLE_WAIT = 0.1;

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

  Bottleneck bottleneck() {
    Map<Resource, double[]> utilizations = new EnumMap<>(Resource.class);
    for (Resource resource :
        waitsForMemory() ? List.of(Resource.values()) : Bottleneck.CANDIDATES) {
      utilizations.put(resource, result.byNode(resource.utilization));
    }
    return Bottleneck.among(utilizations);
  }

  /**
   * Whether memory can be the bottleneck. A saturated class does not tell where its time went, so a
   * saturated class of queries is assumed to wait for memory.
   */
  private boolean waitsForMemory() {
    for (ClassResult each : result.measured().classes()) {
      double waiting = each.mean(Figure.MEMORY_WAIT_TIME);
      boolean query = sweepPoint.lastScenario().workloadClass(each.name()).query() != null;
      if (each.status() == Status.SATURATED
          ? query
          : waiting > NOTABLE_WAIT * each.responseTime().mean()) {
        return true;
      }
    }
    return false;
  }
}
