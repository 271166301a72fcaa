package snsim.api.report.chart;

import java.util.List;
import java.util.stream.IntStream;
import snsim.experiment.results.Estimate;

/**
 * One curve.
 *
 * @param name its name in the legend; an empty name leaves it out
 * @param colour which colour and marker it takes, from 0; related curves may share one
 * @param points in the order in which they are joined
 */
public record Curve(String name, Style style, int colour, List<CurvePoint> points) {
  /** How a curve is drawn. */
  public enum Style {
    /** A solid line with markers and error bars. */
    MEASURED,
    /** A dashed line, for predicted or published values. */
    REFERENCE,
    /** A thin line without markers, for a figure over time. */
    TRACE
  }

  /**
   * One value, or the lack of one.
   *
   * @param y no mean breaks the line, and an interval is drawn as an error bar
   * @param mark if not empty, why the value cannot be relied on, which makes its symbol hollow; or
   *     why there is none, which puts a cross above the plot
   */
  public record CurvePoint(double x, Estimate y, String mark) {
    /** Returns whether the point has a reason in place of a value. */
    boolean isMissing() {
      return !mark.isEmpty() && !y.exists();
    }

    /** Returns each slice's value, times a factor, at the slice's middle. NaN is left out. */
    public static List<CurvePoint> overTime(double[] edges, double[] values, double factor) {
      return IntStream.range(0, values.length)
          .filter(i -> !Double.isNaN(values[i]))
          .mapToObj(i -> of((edges[i] + edges[i + 1]) / 2, values[i] * factor))
          .toList();
    }

    /** Returns a value without an error bar. */
    public static CurvePoint of(double x, double y) {
      return new CurvePoint(x, Estimate.of(y), "");
    }
  }
}
