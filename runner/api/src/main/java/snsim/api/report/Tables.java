package snsim.api.report;

import java.util.Map;
import snsim.api.report.markup.Figures;
import snsim.api.report.page.Table;
import snsim.experiment.results.ClassResult;
import snsim.experiment.results.Counted;
import snsim.experiment.results.Estimate;
import snsim.experiment.results.Figure;
import snsim.experiment.results.Parameter;
import snsim.experiment.results.Resource;
import snsim.predict.Bottleneck;
import snsim.predict.Prediction;

/** The report's tables of simulated figures, with the predicted ones beside them. */
final class Tables {
  private Tables() {}

  /** One row for each point of a sweep. */
  static Table points(Findings findings) {
    Table table = new Table();
    for (Outcome outcome : findings.outcomes()) {
      table.row().link("Point", Integer.toString(outcome.number()), outcome.id());
      for (Parameter parameter : outcome.result().parameters()) {
        table.text(parameter.key(), parameter.text());
      }
      View view = outcome.whole();
      for (String name : findings.classNames()) {
        view.response(name).addAsTime(table, name + ": response time");
        table.number(name + ": predicted", predictedTime(view, name));
      }
      for (Resource resource : new Resource[] {Resource.CPU, Resource.DISK}) {
        Value value = view.utilization(resource);
        table.number(Labels.of(resource), Figures.percent(value.mean()));
        table.number(Labels.of(resource) + " predicted", Figures.percent(value.predicted()));
      }
      table.text("Bottleneck", outcome.failed() ? Figures.NONE : describe(outcome.bottleneck()));
    }
    return table;
  }

  /** One row for each class in each phase. */
  static Table classes(Outcome outcome) {
    Table table = new Table();
    for (View view : outcome.phases()) {
      for (ClassResult result : view.period().classes()) {
        String name = result.name();
        Value response = view.response(name);
        Value throughput = view.throughput(name);
        startRow(table, outcome, view).text("Class", name);
        response.addAsTime(table, "Response time");
        table.number("Predicted", predictedTime(view, name));
        double shown = response.isAnswer() ? 1 : Double.NaN;
        table.number(
            "Median", Figures.seconds(shown * Estimate.orNaN(result.responseTime().p50())));
        table.number("95%", Figures.seconds(shown * Estimate.orNaN(result.responseTime().p95())));
        table.number("99%", Figures.seconds(shown * Estimate.orNaN(result.responseTime().p99())));
        table.number("Throughput (/s)", Figures.interval(throughput.mean(), throughput.error()));
        table.number("Predicted (/s)", Figures.number(throughput.predicted()));
        Prediction.OfClass predicted = view.predicted(name).orElse(null);
        double limit = predicted == null ? Double.NaN : predicted.greatestThroughput();
        table.number("Predicted limit (/s)", Figures.number(limit));
        table.number("Samples", Counted.of(result.samples()));
      }
    }
    return table;
  }

  /** One row for each phase. */
  static Table resources(Outcome outcome, Findings findings) {
    Table table = new Table();
    for (View view : outcome.phases()) {
      startRow(table, outcome, view);
      for (Resource resource : findings.usedResources()) {
        Value value = view.utilization(resource);
        String error =
            Double.isNaN(value.error()) ? "" : " ± " + Figures.pixels(100 * value.error());
        table.number(Labels.of(resource), Figures.percent(value.mean()) + error);
        if (Bottleneck.CANDIDATES.contains(resource)) {
          table.number(Labels.of(resource) + " predicted", Figures.percent(value.predicted()));
        }
      }
      if (outcome.phases().size() == 1) {
        table.text("Bottleneck", describe(outcome.bottleneck()));
      }
      if (view.prediction().isPresent()) {
        table.text("Predicted bottleneck", describe(view.prediction().get().bottleneck()));
      }
    }
    return table;
  }

  /** What became of each class's requests, and the work of one. */
  static Table work(Outcome outcome) {
    Table table = new Table();
    for (ClassResult result : outcome.result().measured().classes()) {
      table.row().text("Class", result.name());
      table.number("Arrived", Counted.of(result.counts().arrived()));
      table.number("Completed", Counted.of(result.counts().completed()));
      table.number("Cancelled", Counted.of(result.counts().cancelled()));
      table.number("In flight", Counted.of(result.counts().inFlight()));
      table.number("Deadlocks", Counted.of(result.counts().deadlocks()));
      for (Map.Entry<Figure, Double> figure : result.figures().entrySet()) {
        String key = figure.getKey().key();
        double value = figure.getValue();
        if (value > 0) {
          String text = key.endsWith("_rate") ? Figures.percent(value) : Figures.number(value);
          table.number(Labels.heading(key), text);
        }
      }
    }
    return table;
  }

  private static Table startRow(Table table, Outcome outcome, View phase) {
    String from = Figures.exact(phase.period().fromSeconds());
    String to = Figures.exact(phase.period().toSeconds());
    table.row();
    return outcome.phases().size() > 1 ? table.number("Phase", from + " to " + to + " s") : table;
  }

  private static String predictedTime(View view, String className) {
    Prediction.OfClass predicted = view.predicted(className).orElse(null);
    if (predicted == null) {
      return Figures.NONE;
    }
    double seconds = predicted.responseSeconds();
    return Double.isNaN(seconds) ? "saturated" : Figures.seconds(seconds);
  }

  private static String describe(Bottleneck bottleneck) {
    return bottleneck.utilization() > 0
        ? bottleneck.where() + ", " + Figures.percent(bottleneck.utilization())
        : Figures.NONE;
  }
}
