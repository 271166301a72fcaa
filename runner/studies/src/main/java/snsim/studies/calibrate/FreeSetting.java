package snsim.studies.calibrate;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import snsim.workload.input.BadInputException;
import snsim.workload.setting.Quantity;

/**
 * A key to fit, and the range in which it may move. A position runs from 0 at the low end to 1 at
 * the high end: by equal ratios, or by equal steps if the range reaches down to 0.
 *
 * @param whole whether the key takes only whole numbers
 */
public record FreeSetting(String key, Quantity quantity, double low, double high, boolean whole) {
  private static final Pattern FORM = Pattern.compile("([^=]+)=(.+?)\\.\\.(.+)");
  private static final MathContext DIGITS = new MathContext(4);

  /** Reads {@code KEY=LOW..HIGH}. The units tell the kind of quantity. */
  public static FreeSetting parse(String text) {
    Matcher form = FORM.matcher(text);
    if (!form.matches()) {
      throw new BadInputException(
          "--fit " + text + ": expected KEY=LOW..HIGH, as in machine.cpu.mips=1..50");
    }
    Optional<Quantity> kind = Quantity.commonTo(form.group(2), form.group(3));
    Optional<Double> low = kind.flatMap(quantity -> read(form.group(2), quantity));
    Optional<Double> high = kind.flatMap(quantity -> read(form.group(3), quantity));
    if (low.isEmpty() || high.isEmpty()) {
      throw new BadInputException(
          "--fit %s: expected two numbers of one kind, with decimal points and their units, as in 0.5ms..20ms"
              .formatted(text));
    }
    if (low.get() >= high.get()) {
      throw new BadInputException("--fit " + text + ": the low end must be below the high end");
    }
    return new FreeSetting(form.group(1).strip(), kind.orElseThrow(), low.get(), high.get(), false);
  }

  /** Returns this setting, for a key that takes only whole numbers. */
  FreeSetting inWholeNumbers() {
    return new FreeSetting(key, quantity, low, high, true);
  }

  /** Returns the value at a position, as a scenario writes it. */
  String valueAt(double position) {
    double exact =
        low > 0 ? low * StrictMath.pow(high / low, position) : low + position * (high - low);
    BigDecimal value = new BigDecimal(exact).round(DIGITS);
    value = value.max(BigDecimal.valueOf(low)).min(BigDecimal.valueOf(high));
    boolean inUnits = whole || quantity == Quantity.TIME || quantity == Quantity.SIZE;
    return quantity.format(inUnits ? value.setScale(0, RoundingMode.HALF_UP) : value);
  }

  /** Returns the position of a value as a scenario writes it, if it lies within the range. */
  Optional<Double> positionOf(String text) {
    return read(text, quantity == Quantity.NUMBER ? Quantity.FRACTION : quantity)
        .filter(value -> low <= value && value <= high)
        .map(
            value ->
                low > 0
                    ? StrictMath.log(value / low) / StrictMath.log(high / low)
                    : (value - low) / (high - low));
  }

  /** Returns the least change of position that surely changes the value. */
  double leastStep() {
    if (!whole) {
      return 0;
    }
    return low > 0 ? StrictMath.log1p(1 / low) / StrictMath.log(high / low) : 1 / (high - low);
  }

  private static Optional<Double> read(String text, Quantity quantity) {
    return quantity.tryParse(text).map(BigDecimal::doubleValue).filter(Double::isFinite);
  }
}
