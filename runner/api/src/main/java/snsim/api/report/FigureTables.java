package snsim.api.report;

import java.util.Map;
import snsim.api.report.markup.FigureText;
import snsim.api.report.page.HtmlTable;
import snsim.experiment.results.ClassResult;
import snsim.experiment.results.CountText;
import snsim.experiment.results.Estimate;
import snsim.experiment.results.Figure;
import snsim.experiment.results.Parameter;
import snsim.experiment.results.Resource;
import snsim.predict.Bottleneck;
import snsim.predict.Prediction;

/** The report's tables of simulated figures, with the predicted ones beside them. */
final class FigureTables {
  private FigureTables() {}

  /** One row for each point of a sweep. */
  static HtmlTable points(ReportData findings) {
    HtmlTable table = new HtmlTable();
    for (ReportedPoint outcome : findings.outcomes()) {
      table.row().link("Point", Integer.toString(outcome.number()), outcome.id());
      for (Parameter parameter : outcome.result().parameters()) {
        table.text(parameter.key(), parameter.text());
      }
      ComparedPeriod view = outcome.whole();
      for (String name : findings.classNames()) {
        view.response(name).addAsTime(table, name + ": response time");
        table.number(name + ": predicted", predictedTime(view, name));
      }
      for (Resource resource : new Resource[] {Resource.CPU, Resource.DISK}) {
        ComparedFigure value = view.utilization(resource);
        table.number(Labels.of(resource), FigureText.percent(value.mean()));
        table.number(Labels.of(resource) + " predicted", FigureText.percent(value.predicted()));
      }
      table.text("Bottleneck", outcome.failed() ? FigureText.NONE : describe(outcome.bottleneck()));
    }
    return table;
  }

  /** One row for each class in each phase. */
  static HtmlTable classes(ReportedPoint outcome) {
    HtmlTable table = new HtmlTable();
    for (ComparedPeriod view : outcome.phases()) {
      for (ClassResult result : view.period().classes()) {
        String name = result.name();
        ComparedFigure response = view.response(name);
        ComparedFigure throughput = view.throughput(name);
        startRow(table, outcome, view).text("Class", name);
        response.addAsTime(table, "Response time");
        table.number("Predicted", predictedTime(view, name));
        double shown = response.isAnswer() ? 1 : Double.NaN;
        table.number(
            "Median", FigureText.seconds(shown * Estimate.orNaN(result.responseTime().p50())));
        table.number(
            "95%", FigureText.seconds(shown * Estimate.orNaN(result.responseTime().p95())));
        table.number(
            "99%", FigureText.seconds(shown * Estimate.orNaN(result.responseTime().p99())));
        table.number("Throughput (/s)", FigureText.interval(throughput.mean(), throughput.error()));
        table.number("Predicted (/s)", FigureText.number(throughput.predicted()));
        Prediction.ClassPrediction predicted = view.predicted(name).orElse(null);
        double limit = predicted == null ? Double.NaN : predicted.greatestThroughput();
        table.number("Predicted limit (/s)", FigureText.number(limit));
        table.number("Samples", CountText.of(result.samples()));
      }
    }
    return table;
  }

  /** One row for each phase. */
  static HtmlTable resources(ReportedPoint outcome, ReportData findings) {
    HtmlTable table = new HtmlTable();
    for (ComparedPeriod view : outcome.phases()) {
      startRow(table, outcome, view);
      for (Resource resource : findings.usedResources()) {
        ComparedFigure value = view.utilization(resource);
        String error =
            Double.isNaN(value.error()) ? "" : " ± " + FigureText.pixels(100 * value.error());
        table.number(Labels.of(resource), FigureText.percent(value.mean()) + error);
        if (Bottleneck.CANDIDATES.contains(resource)) {
          table.number(Labels.of(resource) + " predicted", FigureText.percent(value.predicted()));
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
  static HtmlTable work(ReportedPoint outcome) {
    HtmlTable table = new HtmlTable();
    for (ClassResult result : outcome.result().measured().classes()) {
      table.row().text("Class", result.name());
      table.number("Arrived", CountText.of(result.counts().arrived()));
      table.number("Completed", CountText.of(result.counts().completed()));
      table.number("Cancelled", CountText.of(result.counts().cancelled()));
      table.number("In flight", CountText.of(result.counts().inFlight()));
      table.number("Deadlocks", CountText.of(result.counts().deadlocks()));
      for (Map.Entry<Figure, Double> figure : result.figures().entrySet()) {
        String key = figure.getKey().key();
        double value = figure.getValue();
        if (value > 0) {
          String text =
              key.endsWith("_rate") ? FigureText.percent(value) : FigureText.number(value);
          table.number(Labels.heading(key), text);
        }
      }
    }
    return table;
  }

  private static HtmlTable startRow(HtmlTable table, ReportedPoint outcome, ComparedPeriod phase) {
    String from = FigureText.exact(phase.period().fromSeconds());
    String to = FigureText.exact(phase.period().toSeconds());
    table.row();
    return outcome.phases().size() > 1 ? table.number("Phase", from + " to " + to + " s") : table;
  }

  private static String predictedTime(ComparedPeriod view, String className) {
    Prediction.ClassPrediction predicted = view.predicted(className).orElse(null);
    if (predicted == null) {
      return FigureText.NONE;
    }
    double seconds = predicted.responseSeconds();
    return Double.isNaN(seconds) ? "saturated" : FigureText.seconds(seconds);
  }

  private static String describe(Bottleneck bottleneck) {
    return bottleneck.utilization() > 0
        ? bottleneck.where() + ", " + FigureText.percent(bottleneck.utilization())
        : FigureText.NONE;
  }
}
