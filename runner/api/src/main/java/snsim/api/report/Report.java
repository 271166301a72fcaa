package snsim.api.report;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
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
    ReportData findings = ReportData.of(study, summary, new Predictor(policies, study));
    HtmlPage page = new HtmlPage(summary.name(), subtitle(findings));
    new AnswerSection(findings, page).write();
    if (!findings.classNames().isEmpty()) {
      if (findings.isSweep()) {
        new CurvesSection(findings, page).write();
      }
      new TimeSpentSection(findings, page).write();
    }
    new PointsSection(findings, page).write();
    page.section("scenario", "Scenario");
    page.beginFold(
        "scenario-text", "scenario.conf, with every default. Running it gives these results.");
    page.listing(study.text());
    page.endFold();
    save(folder.resolve("report.html"), page.html());
    removeCharts(folder);
    boolean few = findings.outcomes().size() <= PointsSection.MOST_CHARTED_POINTS;
    for (Map.Entry<String, String> chart : page.charts().entrySet()) {
      if (few || !chart.getKey().startsWith("point-")) {
        save(folder.resolve(CHARTS).resolve(chart.getKey() + ".svg"), chart.getValue() + "\n");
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

  private static void save(Path file, String text) {
    AtomicFile.write(file, text.getBytes(StandardCharsets.UTF_8));
  }

  private static String subtitle(ReportData findings) {
    if (findings.isSweep()) {
      StringBuilder keys = new StringBuilder();
      for (String key : findings.outcomes().get(0).point().parameters().keySet()) {
        keys.append(keys.isEmpty() ? "" : " × ").append(key);
      }
      return CountText.of(findings.outcomes().size(), "point") + ": " + keys;
    }
    ReportedPoint only = findings.outcomes().get(0);
    Scenario scenario = only.point().scenario();
    Period measured = only.result().measured();
    String period =
        only.failed()
            ? ""
            : ", measured from "
                + FigureText.exact(measured.fromSeconds())
                + " s to "
                + FigureText.exact(measured.toSeconds())
                + " s";
    return CountText.of(scenario.machine().nodes(), "node")
        + ", "
        + CountText.of(scenario.run().replications(), "replication")
        + period;
  }
}
