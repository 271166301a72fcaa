package snsim.api.report.chart;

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
  ValueRange include(double value, double error) {
    return include(value).include(value + error).include(value < 0 ? value - error : value);
  }

  double least() {
    return least <= greatest ? least : 0;
  }

  double greatest() {
    return least <= greatest ? greatest : 1;
  }
}
