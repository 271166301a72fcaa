package snsim.api.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import snsim.api.report.markup.FigureText;
import snsim.api.report.page.HtmlTable;
import snsim.experiment.results.Comparison;
import snsim.experiment.results.Parameter;
import snsim.experiment.results.Status;

/**
 * One comparison of a sweep's alternatives, in the words of the report.
 *
 * @param leaders the alternative with the lowest mean, then those that cannot be told apart from it
 * @param best the response time of the first leader
 * @param behind the slower alternatives, each with its paired difference
 * @param unranked the alternatives that are not ranked, each with the reason
 * @param complete whether none of those could be the fastest, since all of them are saturated
 */
record RankingText(
    List<Parameter> at,
    List<String> leaders,
    ComparedFigure best,
    List<String> behind,
    List<String> unranked,
    boolean complete) {

  static RankingText of(Comparison comparison, ReportData data) {
    List<String> leaders = new ArrayList<>();
    List<String> behind = new ArrayList<>();
    List<String> unranked = new ArrayList<>();
    ComparedFigure best = ComparedFigure.missing("no answer");
    List<Integer> tied = List.of();
    boolean complete = true;
    for (Comparison.Alternative entry : comparison.ranking()) {
      if (!entry.isRanked()) {
        unranked.add(entry.label() + " (" + entry.whyNotRanked() + ")");
        complete &= entry.whyNotRanked().equals(Status.SATURATED.words());
      } else if (leaders.isEmpty()) {
        leaders.add(entry.label());
        best = data.points().get(entry.point()).whole().response(comparison.workloadClass());
        tied = entry.tiedWith();
      } else if (tied.contains(entry.point())) {
        leaders.add(entry.label());
      } else {
        behind.add(entry.label() + " (+" + FigureText.seconds(entry.behindBest()) + ")");
      }
    }
    return new RankingText(comparison.at(), leaders, best, behind, unranked, complete);
  }

  /**
   * Sums up one class's comparisons in a sentence or two. A setting at which no alternative can be
   * ranked has no comparison.
   */
  static String verdict(List<RankingText> rankings, int settings) {
    if (settings == 1) {
      return rankings.get(0).verdict();
    }
    Map<String, Integer> wins = new LinkedHashMap<>();
    int ties = 0;
    int open = settings - rankings.size();
    for (RankingText ranking : rankings) {
      if (!ranking.complete) {
        open++;
      } else if (ranking.leaders.size() > 1) {
        ties++;
      } else {
        wins.merge(ranking.leaders.get(0), 1, Integer::sum);
      }
    }
    List<String> claims = new ArrayList<>();
    wins.entrySet().stream()
        .sorted(Map.Entry.comparingByValue(Comparator.reverseOrder()))
        .forEach(each -> claims.add(each.getKey() + " is fastest at " + each.getValue()));
    if (ties > 0) {
      claims.add("the fastest cannot be told apart at " + ties);
    }
    if (open > 0) {
      claims.add("not all alternatives can be ranked at " + open);
    }
    claims.set(0, claims.get(0) + " of " + settings + " settings");
    return String.join("; ", claims) + ".";
  }

  private String verdict() {

    if (!complete && leaders.size() + behind.size() == 1) {
      return "only " + leaders.get(0) + " can be ranked, at " + best.asTime() + ".";
    }
    String among = complete ? "" : "of the alternatives that can be ranked, ";
    return leaders.size() == 1
        ? among + leaders.get(0) + " is fastest, at " + best.asTime() + "."
        : among
            + "none is measurably the fastest. "
            + Labels.list(leaders.subList(1, leaders.size()))
            + " cannot be told apart from "
            + leaders.get(0)
            + ", at "
            + best.asTime()
            + ".";
  }

  static HtmlTable table(List<RankingText> rankings) {
    HtmlTable table = new HtmlTable();
    for (RankingText ranking : rankings) {
      table.row();
      ranking.at.forEach(parameter -> table.text(parameter.key(), parameter.text()));
      List<String> leaders = ranking.leaders;
      table.text("Ranked first", leaders.get(0));
      ranking.best.addAsTime(table, "Response time");
      table.text("Cannot be told apart", cell(leaders, 1));
      table.text("Slower (paired difference)", cell(ranking.behind, 0));
      if (!ranking.unranked.isEmpty()) {
        table.text("Not ranked", cell(ranking.unranked, 0));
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
