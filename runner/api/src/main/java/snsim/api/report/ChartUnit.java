package snsim.api.report;

/** The unit in which a chart shows times. */
record ChartUnit(String symbol, double perSecond) {
  static ChartUnit fitting(double greatestSeconds) {
    return greatestSeconds > 0 && greatestSeconds < 1
        ? new ChartUnit("ms", 1e3)
        : new ChartUnit("s", 1);
  }

  String label(String quantity) {
    return quantity + " (" + symbol + ")";
  }
}
