package snsim.api.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import snsim.api.report.chart.Axis;
import snsim.api.report.chart.Chart;
import snsim.api.report.chart.IntervalChart;
import snsim.api.report.chart.IntervalChart.Row;
import snsim.api.report.chart.LineChart;
import snsim.api.report.chart.Series;
import snsim.api.report.chart.Series.Point;
import snsim.api.report.chart.Series.Style;
import snsim.api.report.page.Page;
import snsim.experiment.results.Resource;

/** A sweep's response times, throughputs and utilizations, as charts with error bars. */
final class CurvesSection {
  /** With more curves than this, their predictions would hide them. */
  private static final int MOST_PREDICTED_CURVES = 3;

  /** With more charts of one figure than this, the later ones are folded away. */
  private static final int MOST_OPEN_PANELS = 3;

  private record Measure(String file, String title, Axis axis, Function<View, Value> value) {}

  private final Findings findings;
  private final Page page;
  private final SweepLayout layout;

  CurvesSection(Findings findings, Page page) {
    this.findings = findings;
    this.page = page;
    layout = new SweepLayout(findings.outcomes());
  }

  void write() {
    page.section("curves", "Curves");
    List<Measure> measures = measures();
    if (!layout.hasCurves()) {
      for (Measure measure : measures) {
        page.figure(measure.file, rows(measure));
      }
      return;
    }
    int number = 0;
    for (Map.Entry<String, List<Outcome>> panel : layout.panels().entrySet()) {
      boolean only = panel.getKey().isEmpty();
      boolean folded = ++number > MOST_OPEN_PANELS;
      if (folded) {
        page.beginFold("curves-" + number, panel.getKey());
      } else if (!only) {
        page.heading(panel.getKey());
      }
      for (Measure measure : measures) {
        String title = only ? measure.title : measure.title + ", " + panel.getKey();
        String file = only ? measure.file : measure.file + "-" + number;
        page.figure(file, curves(title, measure, panel.getValue()));
      }
      if (folded) {
        page.endFold();
      }
    }
  }

  private List<Measure> measures() {
    List<Measure> measures = new ArrayList<>();
    for (String name : findings.classNames()) {
      ChartUnit unit = findings.unitFor(name);
      measures.add(
          new Measure(
              "response-time-" + findings.slug(name),
              "Response time of " + name,
              Axis.of(unit.label("Mean response time"), Axis.Kind.AUTOMATIC),
              view -> view.response(name).times(unit.perSecond())));
      measures.add(
          new Measure(
              "throughput-" + findings.slug(name),
              "Throughput of " + name,
              Axis.linear("Completed a second"),
              view -> view.throughput(name)));
    }
    for (Resource resource : findings.usedResources()) {
      measures.add(
          new Measure(
              "utilization-" + resource.key(),
              Labels.of(resource) + " utilization",
              Axis.of("Share of the whole machine", Axis.Kind.PERCENT),
              view -> view.utilization(resource)));
    }
    return measures;
  }

  private Chart rows(Measure measure) {
    List<Row> rows = new ArrayList<>();
    for (Outcome outcome : findings.outcomes()) {
      Value value = measure.value.apply(outcome.whole());
      rows.add(
          new Row(
              outcome.values(),
              value.mean(),
              value.error(),
              value.predicted(),
              value.whyMissing()));
    }
    return new IntervalChart(measure.title, measure.axis, "simulated", "predicted", rows);
  }

  private Chart curves(String title, Measure measure, List<Outcome> panel) {
    Map<String, List<Outcome>> curves = layout.curves(panel);
    List<Series> measured = new ArrayList<>();
    List<Series> predicted = new ArrayList<>();
    for (Map.Entry<String, List<Outcome>> curve : curves.entrySet()) {
      List<Point> points = new ArrayList<>();
      List<Point> estimates = new ArrayList<>();
      boolean anyEstimate = false;
      curve.getValue().sort(Comparator.comparingDouble(layout::position));
      for (Outcome outcome : curve.getValue()) {
        Value value = measure.value.apply(outcome.whole());
        double x = layout.position(outcome);
        points.add(new Point(x, value.mean(), value.error(), value.whyMissing()));
        estimates.add(Point.of(x, value.predicted()));
        anyEstimate |= Double.isFinite(value.predicted());
      }
      int colour = measured.size();
      String name = curve.getKey().isEmpty() ? "simulated" : curve.getKey();
      measured.add(new Series(name, Style.MEASURED, colour, points));
      if (anyEstimate && curves.size() <= MOST_PREDICTED_CURVES) {
        String estimate = curve.getKey().isEmpty() ? "predicted" : name + ", predicted";
        predicted.add(new Series(estimate, Style.REFERENCE, colour, estimates));
      }
    }
    measured.addAll(predicted);
    return new LineChart(title, layout.axis(), measure.axis, measured);
  }
}
