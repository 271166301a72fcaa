package snsim.api.report;

import java.util.ArrayList;
import java.util.List;
import snsim.api.report.markup.FigureText;
import snsim.api.report.page.HtmlPage;
import snsim.api.report.page.HtmlPage.Card;
import snsim.experiment.results.ClassResult;
import snsim.experiment.results.Comparison;
import snsim.experiment.results.Figure;
import snsim.experiment.results.Status;
import snsim.predict.Bottleneck;

/** The top of the report: what the study found, in figures and sentences. */
record AnswerSection(ReportData findings, HtmlPage page) {
  void write() {
    page.section("answer", "The answer");
    if (findings.isSweep()) {
      for (String className : findings.classNames()) {
        writeSweep(className);
      }
      writeStatusCounts();
    } else {
      writePoint(findings.outcomes().get(0));
    }
    page.note("A figure after ± is the half-width of a 95% confidence interval.");
  }

  private void writePoint(ReportedPoint outcome) {
    Status status = outcome.result().status();
    if (status != Status.OK) {
      page.warning(Labels.capitalized(Labels.of(status)) + ". " + Labels.meaning(status));
    }
    for (String warning : outcome.result().warnings()) {
      page.warning(warning);
    }
    if (outcome.failed()) {
      return;
    }
    List<Card> cards = new ArrayList<>();
    for (ClassResult result : outcome.result().measured().classes()) {
      cards.add(card(outcome, result));
    }
    Bottleneck bottleneck = outcome.bottleneck();
    String level =
        Labels.of(bottleneck.resource().utilization)
            + ", "
            + FigureText.percent(bottleneck.utilization());
    if (bottleneck.utilization() > 0) {
      cards.add(new Card("Bottleneck", level, List.of("busy on " + bottleneck.nodes())));
    }
    page.cards(cards);
  }

  private static Card card(ReportedPoint outcome, ClassResult result) {
    ComparedFigure response = outcome.whole().response(result.name());

    List<String> details = new ArrayList<>();
    if (response.isAnswer()) {

      details.add("mean response time");
      details.add("95% take under " + FigureText.seconds(result.mean(Figure.P95)));
    }
    details.add(FigureText.interval(result.throughput()) + " completed a second");
    for (Figure part : Figure.TIME_PARTS) {
      double share = result.mean(part) / response.mean();
      if (share > 0.5) {
        details.add("most of the time: " + Labels.inText(part) + ", " + FigureText.percent(share));
      }
    }
    if (outcome.phases().size() > 1) {
      List<String> phases = new ArrayList<>();
      for (ComparedPeriod phase : outcome.phases()) {
        ComparedFigure value = phase.response(result.name());
        phases.add(value.isAnswer() ? FigureText.seconds(value.mean()) : value.whyMissing());
      }
      details.add("by phase: " + String.join(" → ", phases));
    }
    return new Card(result.name(), response.asTime(), details);
  }

  private void writeSweep(String className) {
    List<RankingText> rankings = new ArrayList<>();
    for (Comparison comparison : findings.comparisons()) {
      if (comparison.workloadClass().equals(className)) {
        rankings.add(RankingText.of(comparison, findings));
      }
    }
    if (rankings.isEmpty()) {
      page.lead(className + ": " + range(className));
    } else {
      page.lead(className + ": " + RankingText.verdict(rankings));
      page.table(RankingText.table(rankings));
    }
  }

  private String range(String className) {
    ReportedPoint least = null;
    ReportedPoint greatest = null;
    for (ReportedPoint outcome : findings.outcomes()) {
      double mean = outcome.whole().response(className).mean();
      if (Double.isNaN(mean)) {
        continue;
      }
      if (least == null || mean < least.whole().response(className).mean()) {
        least = outcome;
      }
      if (greatest == null || mean > greatest.whole().response(className).mean()) {
        greatest = outcome;
      }
    }
    if (least == null || greatest == null) {
      return "no point has a response time.";
    }
    String lowest = least.whole().response(className).asTime() + " at " + least.label();
    String highest = greatest.whole().response(className).asTime() + " at " + greatest.label();
    return least.number() == greatest.number()
        ? "the mean response time is " + lowest + ", and no point has a different one."
        : "the mean response time runs from " + lowest + " to " + highest + ".";
  }

  private void writeStatusCounts() {
    for (Status status : Status.values()) {
      int count = 0;
      for (ReportedPoint outcome : findings.outcomes()) {
        count += outcome.result().status() == status ? 1 : 0;
      }
      if (status != Status.OK && count > 0) {
        String share = count + " of " + findings.outcomes().size() + " points. ";
        page.warning(Labels.capitalized(Labels.of(status)) + ": " + share + Labels.meaning(status));
      }
    }
  }
}
