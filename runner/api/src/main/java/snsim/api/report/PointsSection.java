package snsim.api.report;

import java.util.List;
import snsim.api.report.markup.FigureText;
import snsim.api.report.page.HtmlPage;
import snsim.api.report.page.HtmlTable;
import snsim.experiment.results.ClassResult;
import snsim.experiment.results.Estimate;
import snsim.experiment.results.Figure;
import snsim.experiment.results.Status;
import snsim.experiment.results.TimeSeries;
import snsim.kernel.Time;
import snsim.workload.reader.Shift;

/** Each point in full: its figures beside the predictions, its shifts, and its charts over time. */
record PointsSection(ReportData data, HtmlPage page) {
  /** In a larger sweep, a point has no charts but its heat maps, so that the file stays small. */
  static final int MOST_CHARTED_POINTS = 60;

  void write() {
    if (!data.isSweep()) {
      ReportedPoint point = data.points().get(0);
      if (!point.failed()) {
        page.section("waits", "Where requests waited");
        new WaitsSection(point, page).write();
        if (!point.result().slowest().isEmpty()) {
          page.section("slowest", "The slowest requests");
          new SlowestSection(point, data, page).write();
        }
        page.section("figures", "Simulated and predicted");
        writeFigures(point);
        page.section("over-time", "Over time");
        writeOverTime(point);
        if (!plansOf(point).isEmpty()) {
          page.section("plans", "Plans");
          writePlans(point);
        }
      }
      return;
    }
    page.section("points", "Points");
    page.table(FigureTables.points(data));
    for (ReportedPoint point : data.points()) {
      Status status = point.result().status();
      String flag = status == Status.OK ? "" : " (" + status.words() + ")";
      page.beginFold(point.id(), "Point " + point.number() + ": " + point.label() + flag);
      point.result().warnings().forEach(page::warning);
      if (!point.failed()) {
        writeFigures(point);
        new WaitsSection(point, page).write();
        new SlowestSection(point, data, page).write();
        writeOverTime(point);
        writePlans(point);
      }
      page.endFold();
    }
  }

  private void writeFigures(ReportedPoint point) {
    page.table(FigureTables.classes(point));
    page.table(FigureTables.resources(point, data));
    List<String> caveats =
        point.phases().stream()
            .flatMap(phase -> phase.prediction().stream())
            .flatMap(prediction -> prediction.caveats().stream())
            .distinct()
            .toList();
    if (!caveats.isEmpty()) {
      page.note("The predictions leave out " + Labels.list(caveats) + ".");
    }
    page.table(FigureTables.work(point));
    page.note("Counts cover the whole run; work is the mean for one request.");
    Estimate change = point.result().measured().get(Figure.MEAN_CHANGE);
    if (change.exists()) {
      page.paragraph(
          "Response times are "
              + FigureText.interval(new Estimate(1 + change.mean(), change.ci95()))
              + " times the stand-alone ones. Across classes that ratio has a standard deviation of "
              + FigureText.interval(point.result().measured().get(Figure.FAIRNESS))
              + ", where 0 is perfectly fair.");
    }
    if (point.result().measured().hasWindow()) {
      page.table(FigureTables.window(point.result().measured()));
      page.note(
          "run.window holds messages between nodes until the end of a window. A class's window"
              + " share estimates how much of its response time is due to that.");
    }
  }

  private void writeOverTime(ReportedPoint point) {
    TimeSeries series = point.result().series();
    if (series.slices() == 0) {
      return;
    }
    page.table(shifts(point, series.edgesSeconds()[series.slices()]));
    TimeCharts charts = new TimeCharts(point);
    int points = data.points().size();
    if (points <= MOST_CHARTED_POINTS) {
      boolean piledUp =
          point.result().phases().stream()
              .flatMap(phase -> phase.classes().stream())
              .map(ClassResult::status)
              .anyMatch(status -> status == Status.SATURATED || status == Status.UNSETTLED);
      if (point.result().measured().classes().stream()
          .anyMatch(each -> each.status() != Status.SATURATED)) {
        page.figure(point.id() + "-response-time", charts.responseTime());
      }
      if (piledUp) {
        page.figure(point.id() + "-backlog", charts.backlog());
      }
      page.figure(point.id() + "-throughput", charts.throughput());
      if (charts.movedData()) {
        page.figure(point.id() + "-bandwidth", charts.bandwidth());
      }
    }
    int resolution = points <= 4 ? 128 : points <= MOST_CHARTED_POINTS ? 64 : 20;
    for (Figure figure : Figure.UTILIZATIONS) {
      if (point.whole().machine(figure).mean() > 0) {
        page.figure(
            point.id() + "-" + figure.field() + "-by-node", charts.heatMap(figure, resolution));
      }
    }
    if (point.sweepPoint().scenario().run().replications() > 1) {
      page.note("Charts over time show the first replication.");
    }
  }

  private void writePlans(ReportedPoint point) {
    for (PlanCharts plan : plansOf(point)) {
      String slug = data.slug(plan.className());
      page.figure(point.id() + "-plan-" + slug, plan.tree());
      page.figure(point.id() + "-timeline-" + slug, plan.timeline());
    }
  }

  private List<PlanCharts> plansOf(ReportedPoint point) {
    return point.result().measured().classes().stream()
        .filter(each -> each.plan().queries() > 0 && data.points().size() <= MOST_CHARTED_POINTS)
        .map(each -> new PlanCharts(each.name(), each.plan()))
        .toList();
  }

  private static HtmlTable shifts(ReportedPoint point, double endSeconds) {
    HtmlTable table = new HtmlTable();
    int number = 0;
    for (Shift shift : point.sweepPoint().writtenShifts()) {
      double seconds = Time.seconds((double) shift.atNanos());
      String late = seconds >= endSeconds ? " (after the run's end)" : "";
      table.row().number("Shift", Integer.toString(++number));
      table.number("At", FigureText.exact(seconds) + " s" + late);
      table.text("Changes", String.join("; ", shift.changes()));
    }
    return table;
  }
}
