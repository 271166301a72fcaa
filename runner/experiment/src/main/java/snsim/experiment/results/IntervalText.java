package snsim.experiment.results;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Locale;

/** Writes a mean with its interval for people, with no more digits than the interval supports. */
public final class IntervalText {
  private static final MathContext TWO_DIGITS = new MathContext(2, RoundingMode.HALF_UP);
  private static final MathContext MOST_DIGITS = new MathContext(6, RoundingMode.HALF_UP);

  private IntervalText() {}

  /**
   * Writes the half-width with two significant digits, and the mean to the same decimal place, as
   * in {@code 0.758 ± 0.062} or {@code 12,300 ± 1,500}. The mean never has more than six digits.
   *
   * @param estimate has a finite mean and interval
   * @param plusMinus the sign between the two numbers
   */
  public static String of(Estimate estimate, String plusMinus) {
    BigDecimal mean = new BigDecimal(estimate.mean()).round(MOST_DIGITS);
    if (estimate.ci95() == 0) {
      return grouped(mean.stripTrailingZeros()) + " " + plusMinus + " 0";
    }
    BigDecimal margin = new BigDecimal(estimate.ci95()).round(TWO_DIGITS);
    int decimals = decimalsFor(margin, TWO_DIGITS);
    if (mean.signum() != 0) {
      decimals = Math.min(decimals, decimalsFor(mean, MOST_DIGITS));
    }
    return grouped(mean.setScale(decimals, RoundingMode.HALF_UP))
        + " "
        + plusMinus
        + " "
        + grouped(margin.setScale(decimals, RoundingMode.UP));
  }

  /** Returns the decimal places at which a number has the given significant digits. */
  private static int decimalsFor(BigDecimal number, MathContext digits) {
    return number.scale() - number.precision() + digits.getPrecision();
  }

  private static String grouped(BigDecimal number) {
    return String.format(Locale.ROOT, "%,." + Math.max(0, number.scale()) + "f", number);
  }
}
