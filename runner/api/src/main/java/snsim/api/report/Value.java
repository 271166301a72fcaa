package snsim.api.report;

import snsim.api.report.markup.Figures;
import snsim.api.report.page.Table;
import snsim.experiment.results.Estimate;

/**
 * A measured figure and its prediction. What is unknown is NaN.
 *
 * @param whyMissing empty if the figure is an answer
 */
record Value(double mean, double error, double predicted, String whyMissing) {
  static Value of(Estimate estimate, double predicted) {
    return new Value(
        Estimate.orNaN(estimate.mean()), Estimate.orNaN(estimate.ci95()), predicted, "");
  }

  static Value missing(String why) {
    return new Value(Double.NaN, Double.NaN, Double.NaN, why);
  }

  boolean isAnswer() {
    return whyMissing.isEmpty();
  }

  Value times(double factor) {
    return new Value(mean * factor, error * factor, predicted * factor, whyMissing);
  }

  /** Returns the figure as a time, or the reason why there is none. */
  String asTime() {
    return isAnswer() ? Figures.seconds(mean, error) : whyMissing;
  }

  void addAsTime(Table table, String heading) {
    if (isAnswer()) {
      table.number(heading, asTime());
    } else {
      table.flag(heading, whyMissing);
    }
  }
}
