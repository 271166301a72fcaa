package snsim.api.report;

import snsim.api.report.markup.FigureText;
import snsim.api.report.page.HtmlTable;
import snsim.experiment.results.Estimate;

/**
 * A measured figure and its prediction, which is NaN if there is none.
 *
 * @param whyMissing empty if the figure is an answer
 */
record ComparedFigure(Estimate measured, double predicted, String whyMissing) {
  static ComparedFigure missing(String why) {
    return new ComparedFigure(Estimate.NONE, Double.NaN, why);
  }

  boolean isAnswer() {
    return whyMissing.isEmpty();
  }

  double mean() {
    return measured.mean();
  }

  ComparedFigure times(double factor) {
    return new ComparedFigure(measured.times(factor), predicted * factor, whyMissing);
  }

  /** Returns the figure as a time, or the reason why there is none. */
  String asTime() {
    return isAnswer() ? FigureText.seconds(measured) : whyMissing;
  }

  void addAsTime(HtmlTable table, String heading) {
    table.number(heading, asTime(), !isAnswer());
  }
}
