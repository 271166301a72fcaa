package snsim.api.output;

import java.util.ArrayList;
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
    List<Json> predictions = new ArrayList<>();
    for (PhasePrediction forecast : forecasts) {
      predictions.add(of(forecast));
    }
    return new Json().put("format", 1).put("name", name).put("predictions", predictions);
  }

  private static Json of(PhasePrediction forecast) {
    Prediction prediction = forecast.prediction();
    Json parameters = new Json();
    for (Parameter parameter : forecast.parameters()) {
      parameters.put(parameter.key(), parameter.value());
    }
    Json classes = new Json();
    prediction.classes().forEach(each -> classes.put(each.name(), of(each)));
    Json utilization = new Json();
    prediction.utilization().forEach((resource, level) -> utilization.put(resource.key(), level));
    Bottleneck bottleneck = prediction.bottleneck();
    return new Json()
        .put("parameters", parameters)
        .put("from_s", forecast.fromSeconds())
        .put("status", prediction.saturated() ? "saturated" : "ok")
        .put("classes", classes)
        .put("utilization", utilization)
        .put(
            "bottleneck",
            new Json()
                .put("resource", bottleneck.resource().key())
                .put("nodes", bottleneck.nodes())
                .put("utilization", bottleneck.utilization()))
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
        .put(
            "disks_per_cpu",
            new Json()
                .put("actual", balance.disksPerCpu())
                .put("sequential", balance.inSequence())
                .put("random", balance.atRandom()));
  }
}
