package snsim.api.report;

import java.util.List;
import snsim.api.report.markup.FigureText;
import snsim.api.report.page.HtmlTable;
import snsim.experiment.results.ClassResult;
import snsim.experiment.results.Combination;
import snsim.experiment.results.Combination.Detail;
import snsim.experiment.results.Combination.Scope;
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
      for (Figure figure : List.of(Figure.CPU_UTILIZATION, Figure.DISK_UTILIZATION)) {
        ComparedFigure value = view.machine(figure);
        table.number(Labels.of(figure), FigureText.percent(value.mean()));
        table.number(Labels.of(figure) + " predicted", FigureText.percent(value.predicted()));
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
        for (Figure figure : Figure.combinedAs(Combination.PERCENTILE)) {
          add(table, figure, response.isAnswer() ? result.get(figure) : Estimate.NONE);
        }
        table.number("Throughput (/s)", FigureText.interval(throughput.measured()));
        table.number("Predicted (/s)", FigureText.number(throughput.predicted()));
        double limit = view.predicted(name, Prediction.ClassPrediction::greatestThroughput);
        table.number("Predicted limit (/s)", FigureText.number(limit));
        add(table, Figure.SAMPLES, result.get(Figure.SAMPLES));
      }
    }
    return table;
  }

  /** One row for each phase. */
  static HtmlTable resources(ReportedPoint outcome, ReportData findings) {
    HtmlTable table = new HtmlTable();
    for (ComparedPeriod view : outcome.phases()) {
      startRow(table, outcome, view);
      for (Figure figure : findings.used(Figure.of(Scope.MACHINE))) {
        ComparedFigure value = view.machine(figure);
        add(table, figure, value.measured());
        if (Resource.measuredBy(figure).filter(Bottleneck.CANDIDATES::contains).isPresent()) {
          table.number(Labels.of(figure) + " predicted", FigureText.percent(value.predicted()));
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

  /** Every figure of each class that no other table or chart shows. A mean of 0 is left out. */
  static HtmlTable work(ReportedPoint outcome) {
    HtmlTable table = new HtmlTable();
    for (ClassResult result : outcome.result().measured().classes()) {
      table.row().text("Class", result.name());
      for (Figure figure : Figure.of(Scope.CLASS)) {
        boolean count = figure.combination.detail == Detail.NUMBER;
        if (!isShownElsewhere(figure) && (count || result.mean(figure) > 0)) {
          add(table, figure, result.get(figure));
        }
      }
    }
    return table;
  }

  private static boolean isShownElsewhere(Figure figure) {
    return List.of(Figure.SAMPLES, Figure.RESPONSE_TIME, Figure.THROUGHPUT).contains(figure)
        || figure.combination == Combination.PERCENTILE
        || Figure.TIME_PARTS.contains(figure);
  }

  private static void add(HtmlTable table, Figure figure, Estimate value) {
    table.number(Labels.of(figure), FigureText.of(value, figure.unit));
  }

  private static HtmlTable startRow(HtmlTable table, ReportedPoint outcome, ComparedPeriod phase) {
    String from = FigureText.exact(phase.period().fromSeconds());
    String to = FigureText.exact(phase.period().toSeconds());
    table.row();
    return outcome.phases().size() > 1 ? table.number("Phase", from + " to " + to + " s") : table;
  }

  private static String predictedTime(ComparedPeriod view, String className) {
    return view.predicted(className)
        .map(Prediction.ClassPrediction::responseSeconds)
        .map(seconds -> seconds.isNaN() ? "saturated" : FigureText.seconds(seconds))
        .orElse(FigureText.NONE);
  }

  private static String describe(Bottleneck bottleneck) {
    return bottleneck.utilization() > 0
        ? bottleneck.where() + ", " + FigureText.percent(bottleneck.utilization())
        : FigureText.NONE;
  }
}
