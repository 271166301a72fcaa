package snsim.api.report;

import java.util.List;
import snsim.api.report.markup.FigureText;
import snsim.api.report.page.HtmlPage;
import snsim.api.report.page.HtmlTable;
import snsim.experiment.results.ClassResult;
import snsim.experiment.results.Comparison;
import snsim.experiment.results.Figure;
import snsim.experiment.results.Parameter;
import snsim.experiment.results.Period;
import snsim.experiment.results.SettlingComparison;

/** How long each class took to settle after each shift, and which alternative adapted soonest. */
record SettlingSection(ReportData data, List<SettlingComparison> comparisons, HtmlPage page) {
  void write() {
    if (data.points().stream().allMatch(point -> point.result().phasesAfterShifts().isEmpty())) {
      return;
    }
    page.section("settling", "After the shifts");
    comparisons.forEach(each -> page.lead(verdict(each)));
    HtmlTable table = new HtmlTable();
    for (ReportedPoint point : data.points()) {
      for (Period phase : point.result().phasesAfterShifts()) {
        phase.activeClasses().forEach(each -> addRow(table, point, phase, each));
      }
    }
    page.table(table);
    page.note(
        "The settling time runs from a shift, or from the end of a ramp, until arriving requests"
            + " take within 10% of the time that they take at the end of the phase. It is 0 if"
            + " chance explains the differences. A class can settle soon at a slow level, so read"
            + " the response time too.");
  }

  private static void addRow(
      HtmlTable table, ReportedPoint point, Period phase, ClassResult result) {
    String from = FigureText.exact(phase.fromSeconds());
    table.row().number("Phase", from + " to " + FigureText.exact(phase.toSeconds()) + " s");
    point.result().parameters().forEach(each -> table.text(each.key(), each.text()));
    table.text("Class", result.name());
    boolean settled = result.get(Figure.SETTLING_TIME).exists();
    table.number(
        Labels.of(Figure.SETTLING_TIME),
        settled ? FigureText.seconds(result.get(Figure.SETTLING_TIME)) : result.whyNoSettlingTime(),
        !settled);
    table.number("Response time in the phase", FigureText.seconds(result.responseTime()));
  }

  private String verdict(SettlingComparison comparison) {
    List<Comparison.Alternative> ranking = comparison.ranked().ranking();
    Comparison.Alternative first = ranking.get(0);
    Period phase = data.points().get(first.point()).result().phases().get(comparison.phase());
    String name = comparison.ranked().workloadClass();
    String time =
        FigureText.seconds(phase.workloadClass(name).orElseThrow().get(Figure.SETTLING_TIME));
    List<String> tied =
        ranking.stream()
            .filter(each -> first.tiedWith().contains(each.point()))
            .map(Comparison.Alternative::label)
            .toList();
    return "%s, from %s s%s: %s settles soonest, in %s%s."
        .formatted(
            name,
            FigureText.exact(phase.fromSeconds()),
            comparison.ranked().at().isEmpty()
                ? ""
                : " at " + Parameter.label(comparison.ranked().at()),
            first.label(),
            time,
            tied.isEmpty() ? "" : ", but " + Labels.list(tied) + " cannot be told apart from it");
  }
}
