package snsim.api.report;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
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

/** Each point in full: its figures beside the predictions, its shifts, and its course over time. */
record PointsSection(ReportData findings, HtmlPage page) {
  /** In a larger sweep, a point has no charts but its heat maps, so that the file stays small. */
  static final int MOST_CHARTED_POINTS = 60;

  void write() {
    if (!findings.isSweep()) {
      ReportedPoint outcome = findings.outcomes().get(0);
      if (!outcome.failed()) {
        page.section("figures", "Simulated and predicted");
        writeFigures(outcome);
        page.section("over-time", "Over time");
        writeCourse(outcome);
        if (!plansOf(outcome).isEmpty()) {
          page.section("plans", "Plans");
          writePlans(outcome);
        }
      }
      return;
    }
    page.section("points", "Points");
    page.table(FigureTables.points(findings));
    for (ReportedPoint outcome : findings.outcomes()) {
      Status status = outcome.result().status();
      String flag = status == Status.OK ? "" : " (" + Labels.of(status) + ")";
      page.beginFold(outcome.id(), "Point " + outcome.number() + ": " + outcome.label() + flag);
      for (String warning : outcome.result().warnings()) {
        page.warning(warning);
      }
      if (!outcome.failed()) {
        writeFigures(outcome);
        writeCourse(outcome);
        writePlans(outcome);
      }
      page.endFold();
    }
  }

  private void writeFigures(ReportedPoint outcome) {
    page.table(FigureTables.classes(outcome));
    page.table(FigureTables.resources(outcome, findings));
    Set<String> caveats = new LinkedHashSet<>();
    for (ComparedPeriod phase : outcome.phases()) {
      if (phase.prediction().isPresent()) {
        caveats.addAll(phase.prediction().get().caveats());
      }
    }
    if (!caveats.isEmpty()) {
      page.note("The predictions leave out " + Labels.list(caveats.stream().toList()) + ".");
    }
    page.table(FigureTables.work(outcome));
    page.note("Counts cover the whole run; work is the mean for one request.");
    Estimate change = outcome.result().measured().get(Figure.MEAN_CHANGE);
    if (change.exists()) {
      page.paragraph(
          "Response times are "
              + FigureText.interval(new Estimate(1 + change.mean(), change.ci95()))
              + " times the stand-alone ones. Across classes that ratio has a standard deviation of "
              + FigureText.interval(outcome.result().measured().get(Figure.FAIRNESS))
              + ", where 0 is perfectly fair.");
    }
  }

  private void writeCourse(ReportedPoint outcome) {
    TimeSeries series = outcome.result().series();
    if (series.slices() == 0) {
      return;
    }
    page.table(shifts(outcome, series.edgesSeconds()[series.slices()]));
    TimeCharts charts = new TimeCharts(outcome);
    int points = findings.outcomes().size();
    if (points <= MOST_CHARTED_POINTS) {
      boolean saturated = outcome.result().status() == Status.SATURATED;
      String name = saturated ? "-backlog" : "-response-time";
      page.figure(outcome.id() + name, charts.responseOrBacklog());
      page.figure(outcome.id() + "-throughput", charts.throughput());
      if (charts.movedData()) {
        page.figure(outcome.id() + "-bandwidth", charts.bandwidth());
      }
    }
    int resolution = points <= 4 ? 128 : points <= MOST_CHARTED_POINTS ? 64 : 20;
    for (Figure figure : Figure.UTILIZATIONS) {
      if (outcome.whole().machine(figure).mean() > 0) {
        page.figure(
            outcome.id() + "-" + figure.field() + "-by-node", charts.heatMap(figure, resolution));
      }
    }
    if (outcome.point().scenario().run().replications() > 1) {
      page.note("Charts over time show the first replication.");
    }
  }

  private void writePlans(ReportedPoint outcome) {
    for (PlanCharts plan : plansOf(outcome)) {
      String slug = findings.slug(plan.className());
      page.figure(outcome.id() + "-plan-" + slug, plan.tree());
      page.figure(outcome.id() + "-timeline-" + slug, plan.timeline());
    }
  }

  private List<PlanCharts> plansOf(ReportedPoint outcome) {
    List<PlanCharts> plans = new ArrayList<>();
    for (ClassResult result : outcome.result().measured().classes()) {
      if (result.plan().queries() > 0 && findings.outcomes().size() <= MOST_CHARTED_POINTS) {
        plans.add(new PlanCharts(result.name(), result.plan()));
      }
    }
    return plans;
  }

  private static HtmlTable shifts(ReportedPoint outcome, double endSeconds) {
    HtmlTable table = new HtmlTable();
    int number = 0;
    for (Shift shift : outcome.point().shifts()) {
      double seconds = Time.seconds((double) shift.atNanos());
      String late = seconds >= endSeconds ? " (after the run's end)" : "";
      table.row().number("Shift", Integer.toString(++number));
      table.number("At", FigureText.exact(seconds) + " s" + late);
      table.text("Changes", String.join("; ", shift.changes()));
    }
    return table;
  }
}
