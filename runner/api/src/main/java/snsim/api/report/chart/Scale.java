package snsim.api.report.chart;

import java.util.ArrayList;
import java.util.List;
import snsim.api.report.markup.FigureText;

/** An axis fitted to data: its range and its ticks. */
record Scale(double low, double high, boolean logarithmic, List<Tick> ticks) {
  private static final double WIDE_RATIO = 30;
  private static final double SLACK = 1e-9;
  private static final int STEPS = 6;

  /** A labelled value. */
  record Tick(double value, String label) {}

  static Scale fit(Axis axis, ValueRange data) {
    double least = data.least();
    double greatest = data.greatest();
    return switch (axis.spacing()) {
      case LINEAR -> linear(least, greatest);
      case TIGHT -> least < greatest ? even(least, greatest) : linear(least, greatest);

      case AUTOMATIC ->
          least > 0 && greatest > WIDE_RATIO * least
              ? byRatio(least, greatest)
              : linear(least, greatest);
      case PERCENT -> percent(greatest);
      case CATEGORIES -> named(axis.categories());
    };
  }

  /** Returns how far along the axis a value lies, from 0 to 1. Values beyond it lie at its ends. */
  double fraction(double value) {
    double within = Math.max(low, Math.min(high, value));
    return logarithmic
        ? StrictMath.log(within / low) / StrictMath.log(high / low)
        : (within - low) / (high - low);
  }

  /** Returns the axis' label, which warns of a logarithmic scale. */
  String caption(Axis axis) {
    return logarithmic ? axis.label() + ", log scale" : axis.label();
  }

  double widestLabel() {
    return TextWidth.widest(ticks.stream().map(Tick::label));
  }

  private static Scale linear(double least, double greatest) {
    double low = Math.min(0, least);
    double high = greatest <= 0 && low == 0 ? 1 : Math.max(0, greatest);
    double step = roundStep(high - low);
    return even(Math.floor(low / step + SLACK) * step, Math.ceil(high / step - SLACK) * step, step);
  }

  private static Scale even(double low, double high) {
    return even(low, high, roundStep(high - low));
  }

  private static Scale even(double low, double high, double step) {
    List<Tick> ticks = new ArrayList<>();
    for (long i = (long) Math.ceil(low / step - SLACK); i <= high / step + SLACK; i++) {
      ticks.add(new Tick(i * step, FigureText.exact(i * step)));
    }
    return new Scale(low, high, false, ticks);
  }

  private static double roundStep(double span) {
    double power = StrictMath.pow(10, Math.floor(StrictMath.log10(span / STEPS)));
    double needed = span / STEPS / power - SLACK;
    return power * (needed <= 1 ? 1 : needed <= 2 ? 2 : needed <= 5 ? 5 : 10);
  }

  private static Scale percent(double greatest) {
    Scale plain = linear(0, greatest < 1.05 ? 1 : greatest);
    List<Tick> ticks =
        plain.ticks.stream()
            .map(tick -> new Tick(tick.value, FigureText.percent(tick.value)))
            .toList();
    return new Scale(0, plain.high, false, ticks);
  }

  private static Scale byRatio(double least, double greatest) {
    int first = (int) Math.floor(StrictMath.log10(least)) - 1;
    int last = (int) Math.ceil(StrictMath.log10(greatest)) + 1;
    int[] multiples = greatest / least > 500 ? new int[] {1} : new int[] {1, 2, 5};
    List<Tick> ticks = new ArrayList<>();
    for (int power = first; power <= last; power++) {
      for (int multiple : multiples) {
        double value = multiple * StrictMath.pow(10, power);
        if (value <= least * (1 + SLACK)) {
          ticks.clear();
        }
        if (ticks.size() < 2 || ticks.get(ticks.size() - 1).value() < greatest * (1 - SLACK)) {
          ticks.add(new Tick(value, FigureText.exact(value)));
        }
      }
    }
    return new Scale(ticks.get(0).value(), ticks.get(ticks.size() - 1).value(), true, ticks);
  }

  private static Scale named(List<String> names) {
    List<Tick> ticks = new ArrayList<>();
    for (String name : names) {
      ticks.add(new Tick(ticks.size(), name));
    }
    return new Scale(-0.5, Math.max(1, names.size()) - 0.5, false, ticks);
  }
}
