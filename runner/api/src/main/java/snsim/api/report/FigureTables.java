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
import snsim.experiment.results.Period;
import snsim.experiment.results.Resource;
import snsim.experiment.results.WaitCause;
import snsim.predict.Bottleneck;
import snsim.predict.Prediction;

/** The report's tables of simulated figures, with the predicted ones beside them. */
final class FigureTables {
  private FigureTables() {}

  /** One row for each point of a sweep. */
  static HtmlTable points(ReportData data) {
    HtmlTable table = new HtmlTable();
    for (ReportedPoint point : data.points()) {
      table.row().link("Point", Integer.toString(point.number()), point.id());
      point.result().parameters().forEach(each -> table.text(each.key(), each.text()));
      ComparedPeriod period = point.whole();
      for (String name : data.classNames()) {
        period.response(name).addAsTime(table, name + ": response time");
        table.number(name + ": predicted", predictedTime(period, name));
        double cancelled =
            period
                .measured()
                .workloadClass(name)
                .map(each -> each.mean(Figure.CANCELLED_SHARE))
                .orElse(0.0);
        if (cancelled > 0) {
          table.number(name + ": cancelled", FigureText.percent(cancelled));
        }
      }
      for (Figure figure : List.of(Figure.CPU_UTILIZATION, Figure.DISK_UTILIZATION)) {
        ComparedFigure value = period.machine(figure);
        table.number(Labels.of(figure), FigureText.percent(value.mean()));
        table.number(Labels.of(figure) + " predicted", FigureText.percent(value.predicted()));
      }
      table.text("Bottleneck", point.failed() ? FigureText.NONE : bottleneckOf(period));
    }
    return table;
  }

  /** One row for each class in each phase. */
  static HtmlTable classes(ReportedPoint point) {
    HtmlTable table = new HtmlTable();
    for (ComparedPeriod period : point.phases()) {
      for (ClassResult result : period.measured().classes()) {
        String name = result.name();
        ComparedFigure response = period.response(name);
        ComparedFigure throughput = period.throughput(name);
        startRow(table, point, period).text("Class", name);
        response.addAsTime(table, "Response time");
        table.number("Predicted", predictedTime(period, name));
        for (Figure figure : Figure.combinedAs(Combination.PERCENTILE)) {
          add(table, figure, response.exists() ? result.get(figure) : Estimate.NONE);
        }
        table.number("Throughput (/s)", FigureText.interval(throughput.measured()));
        table.number("Predicted (/s)", FigureText.number(throughput.predicted()));
        double limit = period.predicted(name, Prediction.ClassPrediction::greatestThroughput);
        table.number("Predicted limit (/s)", FigureText.number(limit));
        add(table, Figure.SAMPLES, result.get(Figure.SAMPLES));
      }
    }
    return table;
  }

  /** One row for each phase. */
  static HtmlTable resources(ReportedPoint point, ReportData data) {
    HtmlTable table = new HtmlTable();
    for (ComparedPeriod period : point.phases()) {
      startRow(table, point, period);
      for (Figure figure : data.machineFigures()) {
        ComparedFigure value = period.machine(figure);
        add(table, figure, value.measured());
        if (Resource.measuredBy(figure).filter(Bottleneck.CANDIDATES::contains).isPresent()) {
          table.number(Labels.of(figure) + " predicted", FigureText.percent(value.predicted()));
        }
      }
      table.text("Bottleneck", bottleneckOf(period));
      if (period.prediction().isPresent()) {
        table.text("Predicted busiest", describe(period.prediction().get().bottleneck()));
      }
    }
    return table;
  }

  /** Every figure of each class that no other table or chart shows. A mean of 0 is left out. */
  static HtmlTable work(ReportedPoint point) {
    HtmlTable table = new HtmlTable();
    for (ClassResult result : point.result().measured().classes()) {
      table.row().text("Class", result.name());
      for (Figure figure : Figure.of(Scope.CLASS)) {
        boolean count =
            figure.combination.detail == Detail.NUMBER && figure.unit != Figure.FigureUnit.FRACTION;
        if (!isShownElsewhere(figure) && (count || result.mean(figure) > 0)) {
          add(table, figure, result.get(figure));
        }
      }
    }
    return table;
  }

  /** What {@code run.window} did to the messages between nodes. */
  static HtmlTable window(Period measured) {
    HtmlTable table = new HtmlTable();
    table.row();
    table.number(
        "Messages between nodes", FigureText.number(measured.get(Figure.WINDOW_MESSAGES).mean()));
    table.number(
        "Delayed by run.window", FigureText.number(measured.get(Figure.WINDOW_DELAYED).mean()));
    table.number("Mean delay", FigureText.seconds(measured.get(Figure.WINDOW_MEAN_DELAY)));
    table.number("Longest delay", FigureText.seconds(measured.get(Figure.WINDOW_LONGEST_DELAY)));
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

  private static HtmlTable startRow(HtmlTable table, ReportedPoint point, ComparedPeriod phase) {
    String from = FigureText.exact(phase.measured().fromSeconds());
    String to = FigureText.exact(phase.measured().toSeconds());
    table.row();
    return point.phases().size() > 1 ? table.number("Phase", from + " to " + to + " s") : table;
  }

  private static String predictedTime(ComparedPeriod period, String className) {
    return period.predicted(className).map(FigureTables::predictedTime).orElse(FigureText.NONE);
  }

  private static String predictedTime(Prediction.ClassPrediction predicted) {
    double seconds = predicted.responseSeconds();
    String time = Double.isNaN(seconds) ? "saturated" : FigureText.seconds(seconds);
    return predicted.warnings().isEmpty()
        ? time
        : time + " (unreliable: leaves out " + predicted.omittedCauses().get(0) + ")";
  }

  private static String bottleneckOf(ComparedPeriod period) {
    WaitCause cause = period.measured().diagnosis().all().bottleneck();
    return cause == null ? "none" : cause.label();
  }

  private static String describe(Bottleneck bottleneck) {
    return bottleneck.utilization() > 0
        ? bottleneck.where() + ", " + FigureText.percent(bottleneck.utilization())
        : FigureText.NONE;
  }
}
