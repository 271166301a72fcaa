package snsim.experiment.results;

import java.math.BigDecimal;
import java.math.MathContext;

/** Writes numbers alike on every JDK, which {@link Double#toString} does not. */
public final class DecimalText {
  private static final int FILE_DIGITS = 12;

  private DecimalText() {}

  /** Writes a finite number for a result file: twelve significant digits, and no exponent. */
  public static String of(double value) {
    return of(value, FILE_DIGITS);
  }

  /** Writes a finite number with at most the given significant digits, and no exponent. */
  public static String of(double value, int digits) {
    return new BigDecimal(value)
        .round(new MathContext(digits))
        .stripTrailingZeros()
        .toPlainString();
  }
}
