package snsim.api.output;

import java.util.List;
import snsim.api.files.Json;
import snsim.experiment.results.Activity;
import snsim.experiment.results.ClassResult;
import snsim.experiment.results.Comparison;
import snsim.experiment.results.Counts;
import snsim.experiment.results.Estimate;
import snsim.experiment.results.Fairness;
import snsim.experiment.results.Figure;
import snsim.experiment.results.OperatorResult;
import snsim.experiment.results.Parameter;
import snsim.experiment.results.Period;
import snsim.experiment.results.PointResult;
import snsim.experiment.results.ResponseTime;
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
        .put("comparisons", summary.comparisons().stream().map(SummaryJson::comparison).toList());
  }

  private static Json point(PointResult point) {
    Json json =
        new Json()
            .put("parameters", parameters(point.parameters()))
            .put("status", point.status().key())
            .put("warnings", point.warnings());
    if (point.status() == Status.FAILED) {
      return json;
    }
    json.put("fingerprint", point.fingerprint()).putAll(period(point.measured()));
    Fairness fairness = point.fairness();
    if (fairness != null) {
      json.put(
          "fairness",
          new Json()
              .put("deviation", estimate(fairness.deviation()))
              .put("mean_change", estimate(fairness.meanChange()))
              .put("stand_alone_s", fairness.standAloneSeconds()));
    }
    return json.put("phases", point.phases().stream().map(SummaryJson::period).toList());
  }

  private static Json period(Period period) {
    Json classes = new Json();
    period.classes().forEach(each -> classes.put(each.name(), workloadClass(each)));
    Json utilization = new Json();
    period
        .utilization()
        .forEach((resource, each) -> utilization.put(resource.key(), estimate(each)));
    return new Json()
        .put("from_s", period.fromSeconds())
        .put("to_s", period.toSeconds())
        .put("classes", classes)
        .put("utilization", utilization)
        .put("version_pool_pages", estimate(period.versionPoolPages()));
  }

  private static Json workloadClass(ClassResult result) {
    Counts counts = result.counts();
    ResponseTime time = result.responseTime();
    Json json =
        new Json()
            .put("arrived", counts.arrived())
            .put("completed", counts.completed())
            .put("cancelled", counts.cancelled())
            .put("in_flight", counts.inFlight())
            .put("deadlocks", counts.deadlocks())
            .put("samples", result.samples())
            .put(
                "response_time_s",
                estimate(time.estimate())
                    .put("p50", time.p50())
                    .put("p95", time.p95())
                    .put("p99", time.p99()))
            .put("throughput_per_s", estimate(result.throughput()));
    for (Figure figure : Figure.values()) {
      json.put(figure.key(), new Json().put("mean", result.figures().get(figure)));
    }
    Json spent = new Json();
    for (Activity activity : Activity.values()) {
      spent.put(activity.key(), result.timeSpent().get(activity));
    }
    return json.put("time_spent_s", spent)
        .put("operators", result.plan().operators().stream().map(SummaryJson::operator).toList());
  }

  private static Json operator(OperatorResult operator) {
    return new Json()
        .put("label", operator.label())
        .put("inputs", operator.inputs())
        .put("degree", operator.degree())
        .put("tuples", operator.tuples())
        .put("start_s", operator.startSeconds())
        .put("end_s", operator.endSeconds())
        .put("instructions", operator.instructions())
        .put("temp_io_pages", operator.tempPages())
        .put("sent_bytes", operator.sentBytes());
  }

  private static Json comparison(Comparison comparison) {
    return new Json()
        .put("at", parameters(comparison.at()))
        .put("class", comparison.workloadClass())
        .put("ranking", comparison.ranking().stream().map(SummaryJson::entry).toList());
  }

  private static Json entry(Comparison.Alternative entry) {
    return new Json()
        .put("point", entry.point())
        .put("parameters", parameters(entry.alternative()))
        .put("behind_best_s", estimate(entry.behindBest()))
        .put("tied_with", entry.tiedWith());
  }

  private static Json parameters(List<Parameter> parameters) {
    Json json = new Json();
    parameters.forEach(each -> json.put(each.key(), each.value()));
    return json;
  }

  private static Json estimate(Estimate estimate) {
    return new Json().put("mean", estimate.mean()).put("ci95", estimate.ci95());
  }
}
