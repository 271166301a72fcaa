package snsim.workload.reader;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import snsim.workload.hocon.HoconObject;
import snsim.workload.hocon.HoconValue;
import snsim.workload.hocon.Key;
import snsim.workload.setting.BadValueException;
import snsim.workload.setting.Quantity;

/** Expands a sweep's range: {@code from}, {@code to}, and a {@code step} or a {@code factor}. */
final class SweepRanges {
  private static final List<String> KEYS = List.of("from", "to", "step", "factor");

  private SweepRanges() {}

  /**
   * Whether an object is a range. A swept node group has {@code from} and {@code to} too, but as
   * lists.
   */
  static boolean isRange(HoconObject block) {
    return block.get("from") instanceof HoconValue.Scalar
        || block.get("to") instanceof HoconValue.Scalar;
  }

  /** Returns the values, with {@code to} if a step lands on it; none after a mistake. */
  static List<HoconValue> expand(HoconObject range, Key key, ProblemCollector mistakes) {
    mistakes.unknownKeys(range, key, KEYS);
    boolean geometric = range.given("factor") != null;
    try {
      if (!(range.given("from") instanceof HoconValue.Scalar from)
          || !(range.given("to") instanceof HoconValue.Scalar to)
          || !(range.given(geometric ? "factor" : "step") instanceof HoconValue.Scalar by)
          || (geometric && range.given("step") != null)) {
        throw new BadValueException("expected a range with from, to, and one of step and factor");
      }
      Quantity quantity =
          (geometric
                  ? Quantity.commonTo(from.text(), to.text())
                  : Quantity.commonTo(from.text(), to.text(), by.text()))
              .orElseThrow(
                  () ->
                      new BadValueException(
                          "expected from, to and step to be all numbers, all times, all sizes or all data rates"));
      BigDecimal change = (geometric ? Quantity.NUMBER : quantity).parse(by.text());
      return numbers(quantity.parse(from.text()), quantity.parse(to.text()), change, geometric)
          .stream()
          .<HoconValue>map(number -> new HoconValue.Scalar(quantity.format(number), range.place()))
          .toList();
    } catch (BadValueException e) {
      mistakes.add(range.place(), key, String.valueOf(e.getMessage()));
      return List.of();
    }
  }

  private static List<BigDecimal> numbers(
      BigDecimal from, BigDecimal to, BigDecimal change, boolean geometric) {
    Function<BigDecimal, BigDecimal> next =
        number -> geometric ? number.multiply(change, MathContext.DECIMAL64) : number.add(change);
    int direction = next.apply(from).compareTo(from);
    if (direction == 0
        || direction == from.compareTo(to)
        || (geometric && (change.signum() <= 0 || from.signum() != to.signum()))) {
      throw new BadValueException(
          "the " + (geometric ? "factor" : "step") + " never leads from `from` to `to`");
    }
    List<BigDecimal> numbers = new ArrayList<>();
    for (BigDecimal number = from; number.compareTo(to) != direction; number = next.apply(number)) {
      if (numbers.size() == Sweep.MOST_POINTS) {
        throw new BadValueException(
            "the range has more values than the limit of " + Sweep.MOST_POINTS);
      }
      numbers.add(number);
    }
    return numbers;
  }
}
