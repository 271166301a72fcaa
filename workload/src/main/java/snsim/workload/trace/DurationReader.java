package snsim.workload.trace;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import snsim.kernel.Time;
import snsim.workload.input.Problem;
import snsim.workload.scenario.TraceFile;
import snsim.workload.setting.BadValueException;
import snsim.workload.setting.Quantity;

/** Reads one column's lengths of time: numbers in its unit, numbers with their own, or H:MM:SS. */
final class DurationReader {
  private static final Pattern CLOCK =
      Pattern.compile("(\\d{1,6}):([0-5]\\d):([0-5]\\d(?:[.,]\\d{1,9})?)");
  private static final Pattern WITH_UNIT = Pattern.compile("(.*\\d)\\h*(\\p{L}+)");
  private static final Pattern UNIT_IN_NAME =
      Pattern.compile("(?:.*(?:[ _(\\[-]|\\p{Ll}(?=\\p{Lu}))|(?=..))(\\p{L}+)[)\\]]?");

  /** The ends of names that only look like units, as in "second_of_day". */
  private static final Pattern NO_UNIT =
      Pattern.compile("(?:.*(?:[ _-]|(?=Of|Per)))?(?i:of|per)[ _-]?\\p{L}+");

  private static final BigDecimal MOST_NANOS = BigDecimal.valueOf(Time.LIMIT);
  private static final int LONGEST = 60;

  private final NumberReader numbers;
  private final @Nullable BigDecimal unitNanos;
  private final String unitKey;
  private final @Nullable MissingKeyException conflict;

  /**
   * The unit of bare numbers is the given one or the one that ends the column's name, which must
   * agree. Without either, it is the fallback.
   */
  DurationReader(
      NumberReader numbers,
      String column,
      String unitKey,
      TraceFile.@Nullable ColumnUnit given,
      TraceFile.@Nullable ColumnUnit fallback) {
    this.numbers = numbers;
    this.unitKey = unitKey;
    String named = unitInName(column);
    String set = given == null ? "" : given.name().toLowerCase(Locale.ROOT);
    unitNanos =
        nanosOf(set)
            .or(() -> nanosOf(named))
            .or(() -> nanosOf(fallback == null ? "" : fallback.name()))
            .orElse(null);
    conflict =
        given == null || named.isEmpty() || nanosOf(named).equals(nanosOf(set))
            ? null
            : new MissingKeyException(
                "the column's name says %s, but %s says %s".formatted(named, unitKey, set),
                "%s = null to go by the name, or else rename the column".formatted(unitKey));
  }

  /** Returns the unit that ends a column's name, such as "_ms" or "(s)"; "" if there is none. */
  static String unitInName(String column) {
    Matcher name = UNIT_IN_NAME.matcher(column);
    String suffix = name.matches() && !NO_UNIT.matcher(column).matches() ? name.group(1) : "";
    // "min" and "m" at the end of a name are as likely to mean something else.
    return suffix.matches("(?i)m|min") || nanosOf(suffix).isEmpty() ? "" : suffix;
  }

  /** Returns nanoseconds, or null if the text is no length of time. */
  @Nullable Long parse(String cell) {
    BigDecimal number = numbers.parse(cell);
    if (number != null) {
      if (conflict != null) {
        throw conflict;
      }
      if (unitNanos == null && number.signum() != 0) {
        throw new MissingKeyException(
            Problem.quote(cell) + " has no unit", unitKey + " to ns, us, ms, s, min, h or d");
      }
      return unitNanos == null ? 0 : rounded(number.multiply(unitNanos), cell);
    }
    if (cell.length() > LONGEST) {
      return null;
    }
    Matcher clock = CLOCK.matcher(cell);
    if (clock.matches()) {
      long minutes = Long.parseLong(clock.group(1)) * 60 + Long.parseLong(clock.group(2));
      return rounded(
          new BigDecimal(clock.group(3).replace(',', '.'))
              .add(BigDecimal.valueOf(minutes * 60))
              .movePointRight(9),
          cell);
    }
    Matcher withUnit = WITH_UNIT.matcher(cell);
    BigDecimal amount = withUnit.matches() ? numbers.parse(withUnit.group(1)) : null;
    return amount == null
        ? null
        : nanosOf(withUnit.group(2)).map(unit -> rounded(amount.multiply(unit), cell)).orElse(null);
  }

  private static long rounded(BigDecimal nanos, String cell) {
    if (nanos.abs().compareTo(MOST_NANOS) > 0) {
      throw new BadValueException(
          Problem.quote(cell) + " is more than 146 years; is the unit right?");
    }
    return nanos.setScale(0, RoundingMode.HALF_UP).longValue();
  }

  private static Optional<BigDecimal> nanosOf(String unit) {
    return Quantity.TIME.tryParse("1" + unit);
  }
}
