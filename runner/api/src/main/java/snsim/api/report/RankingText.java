package snsim.api.report;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import snsim.api.report.markup.FigureText;
import snsim.api.report.page.HtmlTable;
import snsim.experiment.results.Comparison;
import snsim.experiment.results.Parameter;

/**
 * One comparison of a sweep's alternatives, in the words of the report.
 *
 * @param leaders the fastest alternative, then those that cannot be told apart from it
 * @param best the response time of the fastest
 * @param behind the slower alternatives, each with its paired difference
 * @param unanswered the alternatives that have no answer, each with the reason
 */
record RankingText(
    List<Parameter> at,
    List<String> leaders,
    ComparedFigure best,
    List<String> behind,
    List<String> unanswered) {

  static RankingText of(Comparison comparison, ReportData data) {
    List<String> leaders = new ArrayList<>();
    List<String> behind = new ArrayList<>();
    List<String> unanswered = new ArrayList<>();
    ComparedFigure best = ComparedFigure.missing("no answer");
    List<Integer> tied = List.of();
    for (Comparison.Alternative entry : comparison.ranking()) {
      ComparedPeriod period = data.points().get(entry.point()).whole();
      ComparedFigure response = period.response(comparison.workloadClass());

      if (!response.isAnswer()) {
        unanswered.add(entry.label() + " (" + response.whyMissing() + ")");
      } else if (leaders.isEmpty()) {
        leaders.add(entry.label());
        best = response;
        tied = entry.tiedWith();
      } else if (tied.contains(entry.point()) || Double.isNaN(entry.behindBest().ci95())) {
        leaders.add(entry.label());
      } else {
        behind.add(entry.label() + " (+" + FigureText.seconds(entry.behindBest()) + ")");
      }
    }
    return new RankingText(comparison.at(), leaders, best, behind, unanswered);
  }

  /** Sums up one class's comparisons in a sentence. */
  static String verdict(List<RankingText> rankings) {
    Map<String, Integer> leads = new LinkedHashMap<>();
    for (RankingText ranking : rankings) {
      ranking.leaders.forEach(leader -> leads.merge(leader, 1, Integer::sum));
    }
    if (leads.isEmpty()) {
      return "no alternative has a response time.";
    }
    int most = Collections.max(leads.values());
    leads.values().removeIf(count -> count < most);
    List<String> winners = List.copyOf(leads.keySet());
    String subject = Labels.list(winners) + (winners.size() == 1 ? " is" : " are");
    if (rankings.size() == 1) {
      String tie = winners.size() == 1 ? "." : ", and cannot be told apart.";
      return subject + " fastest, at " + rankings.get(0).best.asTime() + tie;
    }
    String share = most == rankings.size() ? "all " + most : most + " of " + rankings.size();
    String each = winners.size() == 1 ? "" : " each";
    return subject + each + " fastest, or level with the fastest, at " + share + " settings.";
  }

  static HtmlTable table(List<RankingText> rankings) {
    HtmlTable table = new HtmlTable();
    for (RankingText ranking : rankings) {
      table.row();
      ranking.at.forEach(parameter -> table.text(parameter.key(), parameter.text()));
      List<String> leaders = ranking.leaders;
      table.text("Fastest", leaders.isEmpty() ? FigureText.NONE : leaders.get(0));
      ranking.best.addAsTime(table, "Response time");
      table.text("Cannot be told apart", cell(leaders, 1));
      table.text("Slower (paired difference)", cell(ranking.behind, 0));
      if (!ranking.unanswered.isEmpty()) {
        table.text("No answer", cell(ranking.unanswered, 0));
      }
    }
    return table;
  }

  private static String cell(List<String> items, int from) {
    return items.size() <= from
        ? FigureText.NONE
        : String.join("; ", items.subList(from, items.size()));
  }
}
