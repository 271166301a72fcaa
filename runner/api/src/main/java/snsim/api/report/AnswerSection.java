package snsim.api.report;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import snsim.api.report.markup.FigureText;
import snsim.api.report.page.HtmlPage;
import snsim.api.report.page.HtmlPage.Card;
import snsim.experiment.results.ClassResult;
import snsim.experiment.results.Diagnosis;
import snsim.experiment.results.Figure;
import snsim.experiment.results.Status;
import snsim.experiment.results.WaitCause;

/** The top of the report: what the study found, in figures and sentences. */
record AnswerSection(ReportData data, HtmlPage page) {
  void write() {
    page.section("answer", "The answer");
    if (data.isSweep()) {
      data.classNames().forEach(this::writeSweep);
      writeStatusCounts();
      writeWindowWarning();
    } else {
      writePoint(data.points().get(0));
    }
    page.note("A figure after ± is the half-width of a 95% confidence interval.");
  }

  private void writePoint(ReportedPoint point) {
    if (point.failed()) {
      page.warning(Labels.meaning(Status.FAILED));
    }
    point.result().warnings().forEach(page::warning);
    if (point.failed()) {
      return;
    }
    List<Card> cards = new ArrayList<>();
    for (ClassResult result : point.result().measured().classes()) {
      cards.add(card(point, result));
    }
    Diagnosis diagnosis = point.result().measured().diagnosis();
    WaitCause cause = diagnosis.all().bottleneck();
    if (cause != null) {
      String share = FigureText.percent(Math.min(1, cause.share())) + " of all requests' time";
      cards.add(new Card("Bottleneck", Labels.of(cause.resource()), List.of(cause.words(), share)));
    }
    page.lead(diagnosis.all().sentence());
    page.cards(cards);
  }

  private static Card card(ReportedPoint point, ClassResult result) {
    ComparedFigure response = point.whole().response(result.name());

    List<String> details = new ArrayList<>();
    if (response.exists()) {
      details.add(response.marked("mean response time"));
      details.add("95th percentile: " + point.whole().time(result.name(), Figure.P95).asTime());
    }
    if (result.mean(Figure.CANCELLED_SHARE) > 0) {
      details.add(FigureText.percent(result.mean(Figure.CANCELLED_SHARE)) + " cancelled");
    }
    details.add(FigureText.interval(result.throughput()) + " completed a second");
    for (Figure part : Figure.TIME_PARTS) {
      double share = result.mean(part) / response.mean();
      if (share > 0.5) {
        details.add("most of the time: " + Labels.inText(part) + ", " + FigureText.percent(share));
      }
    }
    if (point.phases().size() > 1) {
      details.add(
          point.phases().stream()
              .map(phase -> phase.response(result.name()))
              .map(
                  value ->
                      value.exists()
                          ? value.marked(FigureText.seconds(value.mean()))
                          : value.mark())
              .collect(Collectors.joining(" → ", "by phase: ", "")));
    }
    return new Card(
        result.name(),
        response.exists() ? FigureText.seconds(response.measured()) : response.mark(),
        details);
  }

  private void writeSweep(String className) {
    List<RankingText> rankings =
        data.comparisons().stream()
            .filter(comparison -> comparison.workloadClass().equals(className))
            .map(comparison -> RankingText.of(comparison, data))
            .toList();
    if (rankings.isEmpty()) {
      page.lead(className + ": " + range(className));
    } else {
      int settings = data.points().size() / data.comparisons().get(0).ranking().size();
      page.lead(
          className + ": " + RankingText.verdict(rankings, Math.max(settings, rankings.size())));
      page.table(RankingText.table(rankings));
    }
  }

  private String range(String className) {
    List<ReportedPoint> answered =
        data.points().stream().filter(each -> each.whole().response(className).isAnswer()).toList();
    if (answered.isEmpty()) {
      return "no point has a response time that can be relied on.";
    }
    Comparator<ReportedPoint> byTime =
        Comparator.comparingDouble(each -> each.whole().response(className).mean());
    ReportedPoint least = Collections.min(answered, byTime);
    ReportedPoint greatest = Collections.max(answered, byTime);
    String lowest = least.whole().response(className).asTime() + " at " + least.label();
    String highest = greatest.whole().response(className).asTime() + " at " + greatest.label();
    String among =
        answered.size() == data.points().size()
            ? ""
            : "at the "
                + answered.size()
                + " of "
                + data.points().size()
                + " points that can be relied on, ";
    return least.number() == greatest.number()
        ? among + "the mean response time is " + least.whole().response(className).asTime() + "."
        : among + "the mean response time runs from " + lowest + " to " + highest + ".";
  }

  /** The points' own warnings are folded away, and these points may all be ok. */
  private void writeWindowWarning() {
    long count = data.points().stream().filter(each -> each.result().slowedByWindow()).count();
    if (count > 0) {
      page.warning(
          "run.window may have raised response times at %s of %s points. Each point below says by how much."
              .formatted(count, data.points().size()));
    }
  }

  private void writeStatusCounts() {
    for (Status status : Status.values()) {
      long count = data.points().stream().filter(each -> each.result().status() == status).count();
      if (status != Status.OK && count > 0) {
        String share = count + " of " + data.points().size() + " points. ";
        page.warning(
            Labels.capitalized(status.words())
                + ": "
                + share
                + Labels.meaning(status)
                + " Each point below gives its cause.");
      }
    }
  }
}
