package snsim.api.report;

import snsim.api.report.markup.FigureText;
import snsim.api.report.page.HtmlTable;
import snsim.experiment.results.Estimate;

/**
 * A measured figure and its prediction, which is NaN if there is none.
 *
 * @param mark empty if the figure can be relied on; otherwise why it cannot, or why there is none
 */
record ComparedFigure(Estimate measured, double predicted, String mark) {
  static ComparedFigure missing(String why) {
    return new ComparedFigure(Estimate.NONE, Double.NaN, why);
  }

  boolean exists() {
    return measured.exists();
  }

  boolean isAnswer() {
    return mark.isEmpty();
  }

  double mean() {
    return measured.mean();
  }

  ComparedFigure times(double factor) {
    return new ComparedFigure(measured.times(factor), predicted * factor, mark);
  }

  /** Returns the figure as a time with any mark, or the reason why there is none. */
  String asTime() {
    return exists() ? marked(FigureText.seconds(measured)) : mark;
  }

  /** Adds any mark to a text that stands for the figure. */
  String marked(String text) {
    return isAnswer() ? text : text + " (" + mark + ")";
  }

  void addAsTime(HtmlTable table, String heading) {
    table.number(heading, asTime(), !isAnswer());
  }
}
