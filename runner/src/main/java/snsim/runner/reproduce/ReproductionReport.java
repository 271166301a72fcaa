package snsim.runner.reproduce;

import java.util.ArrayList;
import java.util.List;
import snsim.runner.report.chart.Axis;
import snsim.runner.report.chart.LineChart;
import snsim.runner.report.chart.Series;
import snsim.runner.report.page.Page;
import snsim.runner.report.page.Table;
import snsim.runner.reproduce.judge.Alternatives;
import snsim.runner.reproduce.judge.Judgement;
import snsim.runner.reproduce.judge.Observation;
import snsim.runner.reproduce.judge.Value;
import snsim.runner.reproduce.judge.Verdict;
import snsim.runner.reproduce.study.PublishedStudy.Plot;
import snsim.runner.reproduce.study.PublishedStudy.Trial;

/** The page that sets published and measured values side by side, and redraws the figures. */
final class ReproductionReport {
  private static final String RULE =
      "An ordering holds when the paired 95% interval shows it. A number holds within 15%, and a"
          + " utilization within 8 points; a bound has no tolerance. A finding holds when all its"
          + " statements do.";

  private final Page page;

  ReproductionReport(List<Replay> replays, String subtitle) {
    page = new Page("Published studies, run again", subtitle);
    page.section("verdicts", "Verdicts");
    page.lead(Replay.score(replays));
    page.note(RULE);
    Table table = new Table();
    for (Replay replay : replays) {
      for (Claim claim : replay.claims()) {
        table.row().link("Finding", claim.finding().id(), claim.finding().id());
        table.text("Published", claim.finding().published());
        verdict(table, "Verdict", claim.verdict(), claim.verdictText());
      }
    }
    page.table(table);
    replays.forEach(this::study);
  }

  Page page() {
    return page;
  }

  private void study(Replay replay) {
    page.section(replay.study().name(), replay.study().name());
    page.paragraph(replay.study().citation());
    page.heading("Findings");
    replay.claims().forEach(this::claim);
    page.heading("Figures");
    for (Trial trial : replay.study().experiments()) {
      List<Observation> observations = replay.observations().getOrDefault(trial.name(), List.of());
      for (int i = 0; i < trial.figures().size(); i++) {
        String name = replay.study().name() + "-" + trial.name() + "-" + (i + 1);
        figure(name, trial.figures().get(i), observations);
      }
    }
    page.heading("Assumptions");
    replay.study().assumptions().forEach(page::paragraph);
    Table doubts = new Table();
    replay
        .doubts()
        .forEach(
            (name, claims) -> {
              doubts.row().text("Changed assumption", name);
              claims.forEach(
                  c -> verdict(doubts, c.finding().id(), c.verdict(), c.verdict().key()));
            });
    page.table(doubts);
  }

  private void claim(Claim claim) {
    String id = claim.finding().id();
    page.beginFold(id, id + " " + claim.verdictText() + ": " + claim.finding().published());
    Table table = new Table();
    for (Judgement each : claim.judgements()) {
      table.row().text("Published", each.expected()).text("Measured", each.measured());
      verdict(table, "Verdict", each.verdict(), each.verdict().key());
    }
    page.table(table);
    if (!claim.finding().note().isEmpty()) {
      page.paragraph(claim.finding().note());
    }
    page.endFold();
  }

  private void figure(String name, Plot plot, List<Observation> observations) {
    List<Observation> shown =
        observations.stream().filter(each -> each.coordinates().matches(plot.at())).toList();
    if (shown.isEmpty()) {
      return;
    }
    List<String> places =
        shown.stream().map(o -> o.coordinates().text(plot.x())).distinct().toList();
    boolean numeric = places.stream().allMatch(place -> place.matches("\\d.*"));
    List<Series> curves = new ArrayList<>();
    for (Alternatives curve : Alternatives.group(shown, plot.x())) {
      List<Series.Point> points = new ArrayList<>();
      for (Observation each : curve.members()) {
        String place = each.coordinates().text(plot.x());
        double x = numeric ? each.coordinates().number(plot.x()) : places.indexOf(place);
        points.add(point(x, plot.measure().of(each)));
      }
      curves.add(new Series(curve.label(), Series.Style.MEASURED, curves.size(), points));
    }
    String unit = places.get(0).replaceFirst("^[0-9.]+", "");
    Axis x =
        numeric
            ? Axis.of(plot.x() + (unit.isEmpty() ? "" : " (" + unit + ")"), Axis.Kind.AUTOMATIC)
            : Axis.categories(plot.x(), places);
    page.figure(name, new LineChart(plot.title(), x, axisOf(plot), curves));
  }

  private static Axis axisOf(Plot plot) {
    String label = plot.measure().label();
    return switch (plot.measure().unit()) {
      case SECONDS -> Axis.of(label + " (s)", Axis.Kind.AUTOMATIC);
      case UTILIZATION, FRACTION -> Axis.of(label, Axis.Kind.PERCENT);
      case NUMBER -> Axis.linear(label);
    };
  }

  private static Series.Point point(double x, Value value) {
    return Double.isFinite(value.mean())
        ? Series.Point.of(x, value.mean(), value.halfWidth())
        : Series.Point.missing(x, Double.isNaN(value.mean()) ? "too few samples" : "saturated");
  }

  private static void verdict(Table table, String heading, Verdict verdict, String text) {
    if (verdict == Verdict.HOLDS) {
      table.number(heading, text);
    } else {
      table.flag(heading, text);
    }
  }
}
