package snsim.workload.setting;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.regex.Pattern;
import snsim.workload.input.Problem;

/**
 * The numbers that a key accepts: its declared range, within what its type and quantity can hold.
 */
public record AllowedRange(
    Quantity quantity, boolean whole, BigDecimal min, BigDecimal max, boolean positive) {
  /** 1,000 days: even the longest exponential draw of that mean fits the simulated clock. */
  private static final double LONGEST_NANOS = 1000 * 86_400e9;

  private static final double LARGEST = 1e18;
  private static final Pattern THOUSANDS = Pattern.compile("[1-9]\\d{0,2}\\.\\d{3}");

  /** The times that a scenario may name. */
  public static final AllowedRange TIMES =
      new AllowedRange(
          Quantity.TIME, true, BigDecimal.ZERO, BigDecimal.valueOf(LONGEST_NANOS), false);

  /** Returns the range of a declared key whose values have the given type. */
  static AllowedRange of(ScenarioKey setting, Quantity quantity, Class<?> type) {
    boolean isInt = type == int.class || type == Integer.class;
    boolean isLong = type == long.class || type == Long.class;
    double max = setting.max();
    if (Double.isInfinite(max)) {
      max =
          switch (quantity) {
            case TIME -> LONGEST_NANOS;
            case FRACTION -> 1;
            default -> isLong && quantity == Quantity.NUMBER ? Long.MAX_VALUE : LARGEST;
          };
    }
    return new AllowedRange(
        quantity,
        isInt || isLong,
        exact(setting.min()),
        exact(isInt ? Math.min(max, Integer.MAX_VALUE) : max),
        setting.positive());
  }

  private static BigDecimal exact(double bound) {
    return Math.abs(bound) >= Long.MAX_VALUE
        ? BigDecimal.valueOf((long) bound)
        : BigDecimal.valueOf(bound);
  }

  /** Reads a value in the base unit. A whole time or size is rounded to the nanosecond or byte. */
  public BigDecimal parse(String text) {
    BigDecimal value = quantity.parse(text);
    String found = ", found " + Problem.quote(text);
    if (whole && quantity == Quantity.NUMBER) {
      if (THOUSANDS.matcher(text).matches()) {
        throw new BadValueException("expected a whole number without thousands separators" + found);
      }
      if (value.stripTrailingZeros().scale() > 0) {
        throw new BadValueException("expected a whole number" + found);
      }
    }
    if (value.compareTo(min) < 0 || value.compareTo(max) > 0 || (positive && value.signum() == 0)) {
      String least =
          positive && min.signum() == 0 ? "more than 0" : "at least " + quantity.format(min);
      String bound = value.compareTo(max) > 0 ? "at most " + quantity.format(max) : least;
      throw new BadValueException("expected " + bound + found);
    }
    BigDecimal kept =
        whole ? value.setScale(0, RoundingMode.HALF_UP) : BigDecimal.valueOf(value.doubleValue());
    if (kept.signum() == 0 && value.signum() != 0) {
      throw new BadValueException("expected 0 or a value that does not round to 0" + found);
    }
    return kept;
  }
}
