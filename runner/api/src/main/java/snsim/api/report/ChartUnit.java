package snsim.api.report;

import java.util.stream.DoubleStream;

/** The unit in which a chart shows times. */
record ChartUnit(String symbol, double perSecond) {
  /** Returns the unit that suits the greatest of some times. Missing ones are NaN. */
  static ChartUnit fitting(DoubleStream seconds) {
    double greatest = seconds.filter(Double::isFinite).max().orElse(0);
    return greatest > 0 && greatest < 1 ? new ChartUnit("ms", 1e3) : new ChartUnit("s", 1);
  }

  String label(String quantity) {
    return quantity + " (" + symbol + ")";
  }
}
