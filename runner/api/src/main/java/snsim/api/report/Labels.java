package snsim.api.report;

import java.util.List;
import snsim.api.report.markup.FigureText;
import snsim.experiment.results.Combination;
import snsim.experiment.results.Figure;
import snsim.experiment.results.Status;
import snsim.node.meter.Awaited;

/** What the report calls things. */
final class Labels {

  private Labels() {}

  /** Returns a figure's name as a heading. A utilization goes by its resource alone. */
  static String of(Figure figure) {
    if (figure.combination == Combination.PERCENTILE) {
      return figure.percentile() == 50 ? "Median" : FigureText.exact(figure.percentile()) + "%";
    }
    return capitalized(inText(figure));
  }

  /** Returns a figure's name within a sentence, as in "memory wait" or "temp I/O pages". */
  static String inText(Figure figure) {
    boolean grouped = Figure.UTILIZATIONS.contains(figure) || Figure.TIME_PARTS.contains(figure);
    String words = grouped ? figure.field().replace('_', ' ') : figure.words();
    return words.replaceAll("\\bcpu\\b", "CPU").replace(" io ", " I/O ");
  }

  /** Explains a status other than OK. */
  static String meaning(Status status) {
    return switch (status) {
      case OK -> "";
      case SATURATED ->
          "Requests arrive faster than they finish, so there is no steady response time.";
      case TOO_FEW_SAMPLES -> "Some class finished too few requests for its mean to be an answer.";
      case UNSETTLED ->
          "The run has not shown a steady state for some class, whose figures are marked and not ranked.";
      case FAILED -> "A run failed, so there are no figures.";
    };
  }

  /** Returns "a", "a and b" or "a, b and c"; with semicolons if any item holds a comma. */
  static String list(List<String> items) {
    int last = items.size() - 1;
    String separator = String.join("", items).contains(",") ? "; " : ", ";
    return last <= 0
        ? String.join("", items)
        : String.join(separator, items.subList(0, last)) + " and " + items.get(last);
  }

  static String capitalized(String text) {
    return Character.toUpperCase(text.charAt(0)) + text.substring(1);
  }

  /** Returns what a request waits for, as it stands in a heading or a cell. */
  static String of(Awaited what) {
    return what == Awaited.CPU ? "CPU" : capitalized(what.key().replace('-', ' '));
  }
}
