package snsim.api.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import snsim.api.report.chart.Axis;
import snsim.api.report.chart.Chart;
import snsim.api.report.chart.Curve;
import snsim.api.report.chart.Curve.CurvePoint;
import snsim.api.report.chart.Curve.Style;
import snsim.api.report.chart.IntervalChart;
import snsim.api.report.chart.IntervalChart.Row;
import snsim.api.report.chart.LineChart;
import snsim.api.report.markup.FigureText;
import snsim.api.report.page.HtmlPage;
import snsim.experiment.results.Figure;

/** A sweep's response times, throughputs and utilizations, as charts with error bars. */
record CurvesSection(ReportData data, SweepLayout layout, HtmlPage page) {
  /** With more curves than this, their predictions would hide them. */
  private static final int MOST_PREDICTED_CURVES = 3;

  /** With more charts of one figure than this, the later ones are folded away. */
  private static final int MOST_OPEN_PANELS = 3;

  private record ChartedFigure(
      String file, String title, Axis axis, Function<ComparedPeriod, ComparedFigure> value) {}

  void write() {
    page.section("curves", "Curves");
    List<ChartedFigure> charted = chartedFigures();
    if (!layout.hasCurves()) {
      for (ChartedFigure figure : charted) {
        page.figure(figure.file, rows(figure));
      }
      return;
    }
    int number = 0;
    for (Map.Entry<String, List<ReportedPoint>> panel : layout.panels().entrySet()) {
      boolean only = panel.getKey().isEmpty();
      boolean folded = ++number > MOST_OPEN_PANELS;
      if (folded) {
        page.beginFold("curves-" + number, panel.getKey());
      } else if (!only) {
        page.heading(panel.getKey());
      }
      for (ChartedFigure figure : charted) {
        String title = only ? figure.title : figure.title + ", " + panel.getKey();
        String file = only ? figure.file : figure.file + "-" + number;
        page.figure(file, curves(title, figure, panel.getValue()));
      }
      if (folded) {
        page.endFold();
      }
    }
  }

  private List<ChartedFigure> chartedFigures() {
    List<ChartedFigure> charted = new ArrayList<>();
    for (String name : data.classNames()) {
      ChartUnit unit = data.unitFor(name);
      charted.add(
          new ChartedFigure(
              "response-time-" + data.slug(name),
              "Response time of " + name,
              Axis.of(unit.label("Mean response time"), Axis.Spacing.AUTOMATIC),
              period -> period.response(name).times(unit.perSecond())));
      for (Figure percentile : List.of(Figure.P95, Figure.P99)) {
        String label = FigureText.exact(percentile.percentile()) + "th percentile";
        charted.add(
            new ChartedFigure(
                "response-time-" + data.slug(name) + "-" + percentile.field(),
                label + " of the response time of " + name,
                Axis.of(unit.label(label), Axis.Spacing.AUTOMATIC),
                period -> period.time(name, percentile).times(unit.perSecond())));
      }
      charted.add(
          new ChartedFigure(
              "throughput-" + data.slug(name),
              "Throughput of " + name,
              Axis.linear("Completed a second"),
              period -> period.throughput(name)));
    }
    for (Figure utilization :
        data.machineFigures().stream().filter(Figure.UTILIZATIONS::contains).toList()) {
      charted.add(
          new ChartedFigure(
              "utilization-" + utilization.field(),
              Labels.of(utilization) + " utilization",
              Axis.of("Share of the whole machine", Axis.Spacing.PERCENT),
              period -> period.machine(utilization)));
    }
    return charted;
  }

  private Chart rows(ChartedFigure figure) {
    List<Row> rows = new ArrayList<>();
    for (ReportedPoint point : data.points()) {
      ComparedFigure value = figure.value.apply(point.whole());
      rows.add(new Row(point.values(), value.measured(), value.predicted(), value.mark()));
    }
    return new IntervalChart(figure.title, figure.axis, rows);
  }

  private Chart curves(String title, ChartedFigure figure, List<ReportedPoint> panel) {
    Map<String, List<ReportedPoint>> curves = layout.curves(panel);
    List<Curve> measured = new ArrayList<>();
    List<Curve> predicted = new ArrayList<>();
    for (Map.Entry<String, List<ReportedPoint>> curve : curves.entrySet()) {
      List<CurvePoint> values = new ArrayList<>();
      List<CurvePoint> predictions = new ArrayList<>();

      curve.getValue().sort(Comparator.comparingDouble(layout::position));
      for (ReportedPoint point : curve.getValue()) {
        ComparedFigure value = figure.value.apply(point.whole());
        double x = layout.position(point);
        values.add(new CurvePoint(x, value.measured(), value.mark()));
        predictions.add(CurvePoint.of(x, value.predicted()));
      }
      int colour = measured.size();
      String name = curve.getKey().isEmpty() ? "simulated" : curve.getKey();
      measured.add(new Curve(name, Style.MEASURED, colour, values));
      if (predictions.stream().anyMatch(each -> Double.isFinite(each.y().mean()))
          && curves.size() <= MOST_PREDICTED_CURVES) {
        String label = curve.getKey().isEmpty() ? "predicted" : name + ", predicted";
        predicted.add(new Curve(label, Style.REFERENCE, colour, predictions));
      }
    }
    measured.addAll(predicted);
    return new LineChart(title, layout.axis(), figure.axis, measured);
  }
}
