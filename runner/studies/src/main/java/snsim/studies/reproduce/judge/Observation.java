package snsim.studies.reproduce.judge;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import snsim.experiment.MeasuredPoint;
import snsim.experiment.PeriodObservations;
import snsim.experiment.StudyOutcome;
import snsim.experiment.results.ClassResult;
import snsim.experiment.results.Figure;
import snsim.experiment.results.Period;
import snsim.experiment.results.PointResult;
import snsim.experiment.results.Status;
import snsim.predict.Prediction;
import snsim.predict.Predictor;
import snsim.workload.reader.SweepPoint;
import snsim.workload.scenario.Scenario;

/**
 * The results of one point of an experiment, or of one of its phases.
 *
 * @param index the point's place in the outcome
 * @param observed what the period's figures were estimated from
 * @param prediction works out what analysis says of the same point and phase
 */
public record Observation(
    Coordinates coordinates,
    SweepPoint point,
    StudyOutcome outcome,
    int index,
    Period period,
    PeriodObservations observed,
    Supplier<Prediction> prediction) {

  /** The name under which findings choose a phase, counted from 1. */
  public static final String PHASE = "phase";

  /** Returns an observation of each point, or of each phase of a point that has shifts. */
  public static List<Observation> of(
      List<SweepPoint> points, StudyOutcome outcome, Predictor predictor) {
    List<Observation> all = new ArrayList<>();
    for (int index = 0; index < points.size(); index++) {
      SweepPoint point = points.get(index);
      PointResult result = outcome.summary().points().get(index);
      List<Coordinates> places = coordinatesOf(point);
      for (int phase = 0; phase < places.size(); phase++) {
        Period period = point.shifts().isEmpty() ? result.measured() : phaseOf(result, phase);
        Scenario scenario =
            phase == 0 ? point.scenario() : point.meanAfter(point.shifts().get(phase - 1));
        Supplier<Prediction> prediction = () -> predictor.predict(point.scenario(), scenario);
        List<PeriodObservations> periods = outcome.points().get(index).periods();
        int place = point.shifts().isEmpty() ? 0 : phase + 1;
        PeriodObservations observed =
            place < periods.size() ? periods.get(place) : PeriodObservations.NONE;
        all.add(
            new Observation(
                places.get(phase), point, outcome, index, period, observed, prediction));
      }
    }
    return all;
  }

  /** Returns the coordinates of a point's observations, which are known before it runs. */
  public static List<Coordinates> coordinatesOf(SweepPoint point) {
    List<Coordinates> places = new ArrayList<>();
    for (long phase = 1; phase <= point.shifts().size() + 1; phase++) {
      Map<String, Object> values = new LinkedHashMap<>(point.parameters());
      if (!point.shifts().isEmpty()) {
        values.put(PHASE, phase);
      }
      places.add(new Coordinates(values));
    }
    return places;
  }

  /** Returns the whole point's result. */
  public PointResult result() {
    return measured().result();
  }

  /** Returns the whole point's observations, for paired differences. */
  MeasuredPoint measured() {
    return outcome.points().get(index);
  }

  /**
   * Whether the point had only one request, in all its classes and replications, and completed it.
   */
  boolean ranOneRequest() {
    List<ClassResult> classes = result().measured().classes();
    return classes.stream().mapToDouble(each -> each.mean(Figure.ARRIVED)).sum() == 1
        && classes.stream().mapToLong(ClassResult::samples).sum() == 1;
  }

  /** Whether a class's backlog kept growing. A phase that the run did not reach counts so too. */
  public boolean isSaturated(String className) {
    return period.workloadClass(className).map(ClassResult::status).orElse(result().status())
        == Status.SATURATED;
  }

  private static Period phaseOf(PointResult result, int phase) {
    return phase < result.phases().size() ? result.phases().get(phase) : Period.NONE;
  }
}
