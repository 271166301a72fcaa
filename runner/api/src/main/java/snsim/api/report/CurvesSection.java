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
import snsim.api.report.page.HtmlPage;
import snsim.experiment.results.Figure;

/** A sweep's response times, throughputs and utilizations, as charts with error bars. */
final class CurvesSection {
  /** With more curves than this, their predictions would hide them. */
  private static final int MOST_PREDICTED_CURVES = 3;

  /** With more charts of one figure than this, the later ones are folded away. */
  private static final int MOST_OPEN_PANELS = 3;

  private record ChartedFigure(
      String file, String title, Axis axis, Function<ComparedPeriod, ComparedFigure> value) {}

  private final ReportData findings;
  private final HtmlPage page;
  private final SweepLayout layout;

  CurvesSection(ReportData findings, HtmlPage page) {
    this.findings = findings;
    this.page = page;
    layout = new SweepLayout(findings.outcomes());
  }

  void write() {
    page.section("curves", "Curves");
    List<ChartedFigure> measures = measures();
    if (!layout.hasCurves()) {
      for (ChartedFigure measure : measures) {
        page.figure(measure.file, rows(measure));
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
      for (ChartedFigure measure : measures) {
        String title = only ? measure.title : measure.title + ", " + panel.getKey();
        String file = only ? measure.file : measure.file + "-" + number;
        page.figure(file, curves(title, measure, panel.getValue()));
      }
      if (folded) {
        page.endFold();
      }
    }
  }

  private List<ChartedFigure> measures() {
    List<ChartedFigure> measures = new ArrayList<>();
    for (String name : findings.classNames()) {
      ChartUnit unit = findings.unitFor(name);
      measures.add(
          new ChartedFigure(
              "response-time-" + findings.slug(name),
              "Response time of " + name,
              Axis.of(unit.label("Mean response time"), Axis.Kind.AUTOMATIC),
              view -> view.response(name).times(unit.perSecond())));
      measures.add(
          new ChartedFigure(
              "throughput-" + findings.slug(name),
              "Throughput of " + name,
              Axis.linear("Completed a second"),
              view -> view.throughput(name)));
    }
    for (Figure figure : findings.used(Figure.UTILIZATIONS)) {
      measures.add(
          new ChartedFigure(
              "utilization-" + figure.field(),
              Labels.of(figure) + " utilization",
              Axis.of("Share of the whole machine", Axis.Kind.PERCENT),
              view -> view.machine(figure)));
    }
    return measures;
  }

  private Chart rows(ChartedFigure measure) {
    List<Row> rows = new ArrayList<>();
    for (ReportedPoint outcome : findings.outcomes()) {
      ComparedFigure value = measure.value.apply(outcome.whole());
      rows.add(new Row(outcome.values(), value.measured(), value.predicted(), value.whyMissing()));
    }
    return new IntervalChart(measure.title, measure.axis, "simulated", "predicted", rows);
  }

  private Chart curves(String title, ChartedFigure measure, List<ReportedPoint> panel) {
    Map<String, List<ReportedPoint>> curves = layout.curves(panel);
    List<Curve> measured = new ArrayList<>();
    List<Curve> predicted = new ArrayList<>();
    for (Map.Entry<String, List<ReportedPoint>> curve : curves.entrySet()) {
      List<CurvePoint> points = new ArrayList<>();
      List<CurvePoint> estimates = new ArrayList<>();
      boolean anyEstimate = false;
      curve.getValue().sort(Comparator.comparingDouble(layout::position));
      for (ReportedPoint outcome : curve.getValue()) {
        ComparedFigure value = measure.value.apply(outcome.whole());
        double x = layout.position(outcome);
        points.add(new CurvePoint(x, value.measured(), value.whyMissing()));
        estimates.add(CurvePoint.of(x, value.predicted()));
        anyEstimate |= Double.isFinite(value.predicted());
      }
      int colour = measured.size();
      String name = curve.getKey().isEmpty() ? "simulated" : curve.getKey();
      measured.add(new Curve(name, Style.MEASURED, colour, points));
      if (anyEstimate && curves.size() <= MOST_PREDICTED_CURVES) {
        String estimate = curve.getKey().isEmpty() ? "predicted" : name + ", predicted";
        predicted.add(new Curve(estimate, Style.REFERENCE, colour, estimates));
      }
    }
    measured.addAll(predicted);
    return new LineChart(title, layout.axis(), measure.axis, measured);
  }
}
