package snsim.cli.terminal;

import java.util.Locale;
import org.jspecify.annotations.Nullable;
import snsim.experiment.results.DecimalText;
import snsim.experiment.results.Estimate;
import snsim.experiment.results.IntervalText;

/** Figures as a terminal shows them: few digits, with their units, in ASCII. */
public final class TerminalText {
  private static final int DIGITS = 4;
  private static final int DIGITS_WITHOUT_INTERVAL = 3;

  private TerminalText() {}

  /** Writes a number; nothing for one that is missing or infinite. */
  public static String number(@Nullable Double value) {
    return value == null || !Double.isFinite(value) ? "" : DecimalText.of(value, DIGITS);
  }

  /** Writes a mean and any interval, as in {@code 0.2921 +- 0.0034}. */
  static String estimate(Estimate estimate) {
    if (!Double.isFinite(estimate.mean())) {
      return "";
    }
    return Double.isFinite(estimate.ci95())
        ? IntervalText.of(estimate, "+-").replace(",", "")
        : DecimalText.of(estimate.mean(), DIGITS_WITHOUT_INTERVAL);
  }

  /** Writes a fraction as a percentage; nothing for NaN. */
  public static String percent(double fraction) {
    return Double.isNaN(fraction) ? "" : String.format(Locale.ROOT, "%.1f%%", 100 * fraction);
  }

  /** Writes a large number briefly, as in {@code 3.2 M}. */
  static String large(double value) {
    return value >= 1e6
        ? DecimalText.of(value / 1e6, 3) + " M"
        : DecimalText.of(Math.rint(value), 3);
  }

  /** Writes a wall time, as in {@code 1:05} or {@code 2:01:05}. */
  static String clock(double seconds) {
    long whole = Math.round(seconds);
    return whole < 3600
        ? String.format(Locale.ROOT, "%d:%02d", whole / 60, whole % 60)
        : String.format(Locale.ROOT, "%d:%02d:%02d", whole / 3600, whole / 60 % 60, whole % 60);
  }

  /** Keeps a name from the scenario from moving the cursor or breaking a line. */
  static String printable(String text) {
    return text.replaceAll("\\p{Cc}", " ");
  }
}
