package snsim.api.report;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import snsim.api.files.AtomicFile;
import snsim.api.report.markup.FigureText;
import snsim.api.report.page.HtmlPage;
import snsim.control.registry.Policies;
import snsim.experiment.results.CountText;
import snsim.experiment.results.Period;
import snsim.experiment.results.Summary;
import snsim.predict.Predictor;
import snsim.workload.reader.Study;
import snsim.workload.scenario.Scenario;

/** Writes report.html, and each of its charts as an SVG file. */
public final class Report {
  private static final String CHARTS = "charts";

  /** The names that charts get. Other files in their folder are the user's. */
  private static final String OWN_CHARTS =
      "{response-time,throughput,utilization,time-spent,point}-*.svg";

  private Report() {}

  /**
   * Writes a study's report into a folder, in place of any earlier one.
   *
   * @param policies those of the run, which the predictions consult
   * @throws java.io.UncheckedIOException with a message fit to show
   */
  public static void write(Path folder, Study study, Summary summary, Policies policies) {
    ReportData data = ReportData.of(study, summary, new Predictor(policies, study));
    HtmlPage page = new HtmlPage(summary.name(), subtitle(data));
    new AnswerSection(data, page).write();
    if (!data.classNames().isEmpty()) {
      if (data.isSweep()) {
        new CurvesSection(data, new SweepLayout(data.points()), page).write();
      }
      new SettlingSection(data, summary.settling(), page).write();
      new TimeSpentSection(data, page).write();
    }
    new PointsSection(data, page).write();
    page.section("scenario", "Scenario");
    page.beginFold(
        "scenario-text", "scenario.conf, with every default. Running it gives these results.");
    page.listing(study.text());
    page.endFold();
    AtomicFile.write(folder.resolve("report.html"), page.html());
    removeCharts(folder);
    boolean few = data.points().size() <= PointsSection.MOST_CHARTED_POINTS;
    for (Map.Entry<String, String> chart : page.charts().entrySet()) {
      if (few || !chart.getKey().startsWith("point-")) {
        AtomicFile.write(
            folder.resolve(CHARTS).resolve(chart.getKey() + ".svg"), chart.getValue() + "\n");
      }
    }
  }

  /** Removes the charts of an earlier report from a results folder. */
  public static void removeCharts(Path folder) {
    Path charts = folder.resolve(CHARTS);
    if (Files.isDirectory(charts)) {
      try (DirectoryStream<Path> old = Files.newDirectoryStream(charts, OWN_CHARTS)) {
        for (Path file : old) {
          Files.deleteIfExists(file);
        }
      } catch (IOException e) {
        throw AtomicFile.cannotWrite(charts, e);
      }
    }
  }

  private static String subtitle(ReportData data) {
    if (data.isSweep()) {
      String keys = String.join(" × ", data.points().get(0).sweepPoint().parameters().keySet());
      return CountText.of(data.points().size(), "point") + ": " + keys;
    }
    ReportedPoint only = data.points().get(0);
    Scenario scenario = only.sweepPoint().scenario();
    Period measured = only.result().measured();
    String nodes = CountText.of(scenario.machine().nodes(), "node");
    String size = nodes + ", " + CountText.of(scenario.run().replications(), "replication");
    String from = FigureText.exact(measured.fromSeconds());
    String to = FigureText.exact(measured.toSeconds());
    return only.failed() ? size : size + ", measured from " + from + " s to " + to + " s";
  }
}
