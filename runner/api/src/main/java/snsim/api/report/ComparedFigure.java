package snsim.api.report;

import snsim.api.report.markup.FigureText;
import snsim.api.report.page.HtmlTable;
import snsim.experiment.results.Estimate;

/**
 * A measured figure and its prediction. What is unknown is NaN.
 *
 * @param whyMissing empty if the figure is an answer
 */
record ComparedFigure(double mean, double error, double predicted, String whyMissing) {
  static ComparedFigure of(Estimate estimate, double predicted) {
    return new ComparedFigure(
        Estimate.orNaN(estimate.mean()), Estimate.orNaN(estimate.ci95()), predicted, "");
  }

  static ComparedFigure missing(String why) {
    return new ComparedFigure(Double.NaN, Double.NaN, Double.NaN, why);
  }

  boolean isAnswer() {
    return whyMissing.isEmpty();
  }

  ComparedFigure times(double factor) {
    return new ComparedFigure(mean * factor, error * factor, predicted * factor, whyMissing);
  }

  /** Returns the figure as a time, or the reason why there is none. */
  String asTime() {
    return isAnswer() ? FigureText.seconds(mean, error) : whyMissing;
  }

  void addAsTime(HtmlTable table, String heading) {
    if (isAnswer()) {
      table.number(heading, asTime());
    } else {
      table.flag(heading, whyMissing);
    }
  }
}
