package snsim.api.report.markup;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import snsim.experiment.results.CountText;
import snsim.experiment.results.Estimate;
import snsim.experiment.results.Figure.FigureUnit;
import snsim.experiment.results.IntervalText;

/** Numbers as a reader wants them: three significant digits, a fitting unit, in any locale. */
public final class FigureText {
  /** What stands for a figure that does not exist. */
  public static final String NONE = "–";

  private static final MathContext THREE_DIGITS = new MathContext(3, RoundingMode.HALF_UP);

  private static final MathContext NO_NOISE = new MathContext(12, RoundingMode.HALF_UP);

  private FigureText() {}

  /** Returns three significant digits, or all whole digits of a number from 1,000 up. */
  public static String number(double value) {
    if (!Double.isFinite(value)) {
      return NONE;
    }
    return Math.abs(value) >= 999.5
        ? CountText.of(Math.round(value))
        : rounded(value, THREE_DIGITS);
  }

  /** Returns a value with all its digits but floating-point noise, as an axis needs it. */
  public static String exact(double value) {
    boolean whole = Math.abs(value) >= 1000 && Math.abs(value - Math.rint(value)) < 1e-6;
    return whole ? CountText.of(Math.round(value)) : rounded(value, NO_NOISE);
  }

  /** Returns a fraction as a percentage, to a tenth of a point. */
  public static String percent(double fraction) {
    return Double.isFinite(fraction) ? oneDecimal(100 * fraction) + "%" : NONE;
  }

  /** Returns a figure as suits its unit, with the half-width of its interval if it has one. */
  public static String of(Estimate value, FigureUnit unit) {
    return switch (unit) {
      case SECONDS -> seconds(value);
      case FRACTION, FRACTION_OF_CAPACITY ->
          percent(value.mean())
              + (Double.isNaN(value.ci95()) ? "" : " ± " + oneDecimal(100 * value.ci95()));
      default -> interval(value);
    };
  }

  /** Returns a mean, with the half-width of its interval if it has one. */
  public static String interval(Estimate value) {
    return Double.isFinite(value.mean()) && Double.isFinite(value.ci95())
        ? IntervalText.of(value, "±")
        : number(value.mean());
  }

  /** Returns a time in seconds, milliseconds or microseconds. */
  public static String seconds(double seconds) {
    return seconds(Estimate.of(seconds));
  }

  /** Returns a time and the half-width of its interval, in one unit. */
  public static String seconds(Estimate seconds) {
    double size = Math.abs(seconds.mean());
    if (!Double.isFinite(size)) {
      return NONE;
    }
    if (size >= 0.9995 || size == 0) {
      return interval(seconds) + " s";
    }
    return size >= 0.9995e-3
        ? interval(seconds.times(1e3)) + " ms"
        : interval(seconds.times(1e6)) + " µs";
  }

  /** Returns a value to one decimal place, with no trailing zero. */
  public static String oneDecimal(double value) {
    long tenths = Math.round(Math.abs(value) * 10);
    StringBuilder text = new StringBuilder(value < 0 && tenths > 0 ? "-" : "").append(tenths / 10);
    return (tenths % 10 == 0 ? text : text.append('.').append(tenths % 10)).toString();
  }

  private static String rounded(double value, MathContext digits) {
    BigDecimal decimal = BigDecimal.valueOf(value).round(digits).stripTrailingZeros();
    return value != 0 && Math.abs(value) < 1e-6 ? decimal.toString() : decimal.toPlainString();
  }
}
