package snsim.api.output;

import java.util.List;
import snsim.api.files.Json;
import snsim.experiment.results.Parameter;
import snsim.predict.Bottleneck;
import snsim.predict.PhasePrediction;
import snsim.predict.Prediction;

/** Predictions as JSON, under the names that summary.json gives the same figures. */
public final class ForecastJson {
  private ForecastJson() {}

  /** Returns a study's predictions. A figure that does not exist is null. */
  public static Json of(String name, List<PhasePrediction> forecasts) {
    List<Json> predictions = forecasts.stream().map(ForecastJson::of).toList();
    return new Json().put("format", 1).put("name", name).put("predictions", predictions);
  }

  private static Json of(PhasePrediction forecast) {
    Prediction prediction = forecast.prediction();
    Json classes = new Json();
    prediction.classes().forEach(each -> classes.put(each.name(), of(each)));
    Json utilization = new Json();
    prediction.utilization().forEach((resource, level) -> utilization.put(resource.key(), level));
    Bottleneck bottleneck = prediction.bottleneck();
    return new Json()
        .put("parameters", Parameter.mapOf(forecast.parameters()))
        .put("from_s", forecast.fromSeconds())
        .put("status", prediction.saturated() ? "saturated" : "ok")
        .put("exact", prediction.exact())
        .put("classes", classes)
        .put("utilization", utilization)
        .putAt("bottleneck.resource", bottleneck.resource().key())
        .putAt("bottleneck.nodes", bottleneck.nodes())
        .putAt("bottleneck.utilization", bottleneck.utilization())
        .put("leaves_out", prediction.caveats());
  }

  private static Json of(Prediction.ClassPrediction each) {
    Prediction.Balance balance = each.balance();
    return new Json()
        .put("response_time_s", each.responseSeconds())
        .put("stand_alone_time_s", each.standAloneSeconds())
        .put("throughput_per_s", each.throughput())
        .put("max_throughput_per_s", each.greatestThroughput())
        .put("join_degree", each.joinDegree())
        .put("temp_io_pages", each.tempPages())
        .put("instructions_per_page", balance.instructionsPerPage())
        .putAt("disks_per_cpu.actual", balance.disksPerCpu())
        .putAt("disks_per_cpu.sequential", balance.inSequence())
        .putAt("disks_per_cpu.random", balance.atRandom())
        .put("warnings", each.warnings().stream().map(ForecastJson::of).toList());
  }

  private static Json of(Prediction.DominantOmission warning) {
    return new Json()
        .put("cause", warning.cause())
        .put("response_time_s", warning.responseSeconds());
  }
}
