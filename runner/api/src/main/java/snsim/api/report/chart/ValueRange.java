package snsim.api.report.chart;

import snsim.experiment.results.Estimate;

/** The least and the greatest of the finite values that a chart must show. */
final class ValueRange {
  private double least = Double.POSITIVE_INFINITY;
  private double greatest = Double.NEGATIVE_INFINITY;

  ValueRange include(double value) {
    if (Double.isFinite(value)) {
      least = Math.min(least, value);
      greatest = Math.max(greatest, value);
    }
    return this;
  }

  /** Includes a value and the top of its error bar. The bottom may be cut off by the axis. */
  ValueRange include(Estimate value) {
    double mean = value.mean();
    return include(mean)
        .include(mean + value.ci95())
        .include(mean < 0 ? mean - value.ci95() : mean);
  }

  double least() {
    return least <= greatest ? least : 0;
  }

  double greatest() {
    return least <= greatest ? greatest : 1;
  }
}
