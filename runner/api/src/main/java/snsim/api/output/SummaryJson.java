package snsim.api.output;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import snsim.api.files.Json;
import snsim.experiment.results.ClassResult;
import snsim.experiment.results.Combination.Detail;
import snsim.experiment.results.Combination.Scope;
import snsim.experiment.results.Comparison;
import snsim.experiment.results.Estimate;
import snsim.experiment.results.Figure;
import snsim.experiment.results.OperatorFigure;
import snsim.experiment.results.OperatorResult;
import snsim.experiment.results.Parameter;
import snsim.experiment.results.Period;
import snsim.experiment.results.PointResult;
import snsim.experiment.results.Status;
import snsim.experiment.results.Summary;

/** The layout of summary.json. Users rely on it: fields may be added, but never renamed. */
public final class SummaryJson {
  private static final int FORMAT = 1;

  private SummaryJson() {}

  /** Lays a summary out. */
  public static Json of(Summary summary) {
    return new Json()
        .put("format", FORMAT)
        .put("name", summary.name())
        .put("points", summary.points().stream().map(SummaryJson::point).toList())
        .put("comparisons", summary.comparisons().stream().map(SummaryJson::comparison).toList())
        .put(
            "settling_comparisons",
            summary.settling().stream()
                .map(
                    each -> new Json().put("phase", each.phase()).putAll(comparison(each.ranked())))
                .toList());
  }

  private static Json point(PointResult point) {
    Json json =
        new Json()
            .put("parameters", Parameter.mapOf(point.parameters()))
            .put("status", point.status().key())
            .put("warnings", point.warnings());
    if (point.status() == Status.FAILED) {
      return json;
    }
    // A summary of exact runs has no figure of run.window, not even as null.
    List<Figure> ofClass = new ArrayList<>(Figure.of(Scope.CLASS));
    ofClass.removeIf(each -> each == Figure.WINDOW_SHARE && !point.measured().hasWindow());
    json.put("fingerprint", point.fingerprint()).putAll(period(point.measured(), ofClass));
    if (point.measured().hasWindow()) {
      addFigures(json, Figure.of(Scope.WINDOW), point.measured().figures());
    }
    if (!point.standAloneSeconds().isEmpty()) {
      addFigures(json, Figure.of(Scope.POINT), point.measured().figures())
          .putAt("fairness.stand_alone_s", point.standAloneSeconds());
    }
    ofClass.addAll(Figure.of(Scope.PHASE));
    Json slowest = new Json();
    for (ClassResult each : point.measured().classes()) {
      slowest.put(each.name(), point.slowest(each.name()).stream().map(DiagnosisJson::of).toList());
    }
    return json.put("slowest", slowest)
        .put(
            "phases",
            point.phases().stream()
                .map(
                    phase ->
                        new Json()
                            .put("status", phase.status().key())
                            .putAll(period(phase, ofClass)))
                .toList());
  }

  private static Json period(Period period, List<Figure> ofClass) {
    Json classes = new Json();
    for (ClassResult each : period.classes()) {
      Json waits = DiagnosisJson.of(period.diagnosis().of(each.name()));
      classes.put(each.name(), workloadClass(each, ofClass).put("diagnosis", waits));
    }
    Json json = new Json().put("from_s", period.fromSeconds()).put("to_s", period.toSeconds());
    return addFigures(json.put("classes", classes), Figure.of(Scope.MACHINE), period.figures())
        .put("diagnosis", DiagnosisJson.of(period.diagnosis()));
  }

  private static Json workloadClass(ClassResult result, List<Figure> figures) {
    Json json =
        addFigures(new Json().put("status", result.status().key()), figures, result.figures());
    if (figures.contains(Figure.SETTLING_TIME)) {
      String reason = result.whyNoSettlingTime();
      json.putAt(Figure.SETTLING_TIME.path() + ".reason", reason.isEmpty() ? null : reason);
    }
    return json.putAt("response_time_s.lower_bound", result.isLowerBound())
        .put("operators", result.plan().operators().stream().map(SummaryJson::operator).toList());
  }

  private static Json addFigures(Json json, List<Figure> figures, Map<Figure, Estimate> values) {
    for (Figure figure : figures) {
      Estimate value = values.getOrDefault(figure, Estimate.NONE);
      json.putAt(
          figure.path(),
          switch (figure.combination.detail) {
            case NUMBER, NUMBER_AND_INTERVAL -> value.mean();
            case MEAN -> new Json().put("mean", value.mean());
            case INTERVAL -> estimate(value);
          });
      if (figure.combination.detail == Detail.NUMBER_AND_INTERVAL) {
        json.putAt(figure.path() + "_ci95", value.ci95());
      }
    }
    return json;
  }

  private static Json operator(OperatorResult operator) {
    Json json = new Json().put("label", operator.label()).put("inputs", operator.inputs());
    for (OperatorFigure figure : OperatorFigure.values()) {
      json.put(figure.field(), operator.get(figure));
    }
    return json;
  }

  private static Json comparison(Comparison comparison) {
    return new Json()
        .put("at", Parameter.mapOf(comparison.at()))
        .put("class", comparison.workloadClass())
        .put("ranking", comparison.ranking().stream().map(SummaryJson::alternative).toList());
  }

  private static Json alternative(Comparison.Alternative alternative) {
    return new Json()
        .put("point", alternative.point())
        .put("parameters", Parameter.mapOf(alternative.parameters()))
        .put("behind_best_s", estimate(alternative.behindBest()))
        .put("tied_with", alternative.tiedWith())
        .put("not_ranked", alternative.isRanked() ? null : alternative.whyNotRanked());
  }

  private static Json estimate(Estimate estimate) {
    return new Json().put("mean", estimate.mean()).put("ci95", estimate.ci95());
  }
}
