package snsim.api.report.chart;

import java.util.List;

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
   * @param y NaN breaks the line
   * @param error the half-width of the error bar; NaN or 0 draws none
   * @param whyMissing if not empty, a cross above the plot stands for the point, with this reason
   */
  public record CurvePoint(double x, double y, double error, String whyMissing) {
    /** Returns a value without an error bar. */
    public static CurvePoint of(double x, double y) {
      return of(x, y, Double.NaN);
    }

    /** Returns a value with an error bar. */
    public static CurvePoint of(double x, double y, double error) {
      return new CurvePoint(x, y, error, "");
    }

    /** Returns a point that has no answer, such as a saturated one. */
    public static CurvePoint missing(double x, String why) {
      return new CurvePoint(x, Double.NaN, Double.NaN, why);
    }
  }
}
