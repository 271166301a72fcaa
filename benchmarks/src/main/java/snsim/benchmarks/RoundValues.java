package snsim.benchmarks;

import java.util.Arrays;
import java.util.Locale;
import java.util.stream.IntStream;

/** The values of one measurement, one for each round. */
final class RoundValues {
  private final double[] values;

  RoundValues(double... values) {
    this.values = values.clone();
  }

  double median() {
    double[] sorted = sorted();
    return (sorted[(sorted.length - 1) / 2] + sorted[sorted.length / 2]) / 2;
  }

  /** Divides each value by the other's value of the same round, which met the same machine. */
  RoundValues over(RoundValues other) {
    return new RoundValues(
        IntStream.range(0, values.length).mapToDouble(i -> values[i] / other.values[i]).toArray());
  }

  /** Returns the median and the range, as in {@code 1.52 (1.40 to 1.61)}. */
  String withRange() {
    double[] sorted = sorted();
    return String.format(
        Locale.ROOT, "%.2f (%.2f to %.2f)", median(), sorted[0], sorted[sorted.length - 1]);
  }

  private double[] sorted() {
    return Arrays.stream(values).sorted().toArray();
  }
}
