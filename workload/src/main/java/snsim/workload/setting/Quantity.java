package snsim.workload.setting;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import snsim.workload.input.Problem;

/** A kind of number, read and written exactly, and alike in every locale. */
public enum Quantity {
  /** In nanoseconds. */
  TIME("a time such as 20ms"),
  /** In bytes. */
  SIZE("a size such as 8KiB"),
  /** In bytes a second. */
  DATA_RATE("a data rate such as 100MB/s or 10Gbit/s"),
  FRACTION("a fraction such as 0.01 or 1%"),
  NUMBER("a number");

  private static final Pattern FORM =
      Pattern.compile("([-+]?(?:\\d[\\d_]*\\.?\\d*|\\.\\d+)(?:[eE][-+]?\\d{1,3})?)\\h*([^\\d.,]*)");
  private static final Pattern COMMA = Pattern.compile("\\d,\\d");
  private static final Pattern GROUPED = Pattern.compile("\\d[\\h.']\\d{3}");
  private static final Pattern BITS_OR_BYTES = Pattern.compile("[KMGT]b/s|[kKMGT]Bps");
  private static final int LONGEST = 100;
  private static final int MOST_PLAIN_DECIMALS = 20;

  private final String description;

  Quantity(String description) {
    this.description = description;
  }

  /** Reads a number with its unit, and returns it in the base unit. Zero needs no unit. */
  public BigDecimal parse(String text) {
    Matcher form = FORM.matcher(text.strip());
    if (text.length() > LONGEST || !form.matches()) {
      throw refusal(text, causeOfBadNumber(text));
    }
    BigDecimal number = new BigDecimal(form.group(1).replace("_", ""));
    String symbol = form.group(2).replaceAll("\\h", "");
    if (symbol.isEmpty() && number.signum() == 0) {
      return BigDecimal.ZERO;
    }
    if (this == DATA_RATE && BITS_OR_BYTES.matcher(symbol).matches()) {
      throw refusal(text, ", which could mean bits or bytes");
    }
    for (Unit unit : units()) {
      if (unit.isNamed(symbol)) {
        return number.multiply(unit.factor());
      }
    }
    throw refusal(text, causeOfBadUnit(symbol));
  }

  /** As {@link #parse}, but returns nothing if the text is not of this kind. */
  public Optional<BigDecimal> tryParse(String text) {
    try {
      return Optional.of(parse(text));
    } catch (BadValueException e) {
      return Optional.empty();
    }
  }

  /** Returns the kind that all the texts are of, if any. Bare numbers are taken as numbers. */
  public static Optional<Quantity> commonTo(String... texts) {
    return Stream.of(NUMBER, FRACTION, TIME, SIZE, DATA_RATE)
        .filter(kind -> Stream.of(texts).allMatch(text -> kind.tryParse(text).isPresent()))
        .findFirst();
  }

  /** Writes a value exactly, in the largest unit that keeps it short. */
  public String format(BigDecimal value) {
    List<Unit> units =
        switch (this) {
          case TIME -> Unit.TIME.subList(0, 4);
          case FRACTION -> List.of(Unit.PERCENT);
          case DATA_RATE -> Unit.DATA_RATE.subList(0, Unit.SIZE.size());
          default -> units();
        };
    if (value.signum() == 0) {
      return this == TIME ? "0s" : "0" + units.get(0).symbol();
    }
    Unit best = units.get(0);
    String shortest = digits(value.divide(best.factor()));
    for (Unit unit : units) {
      String digits = digits(value.divide(unit.factor()));
      if (value.abs().compareTo(unit.factor()) >= 0 && digits.length() <= shortest.length() + 1) {
        best = unit;
        shortest = digits;
      }
    }
    return shortest + best.symbol();
  }

  /** Writes a value for a message. */
  public String format(double value) {
    return format(BigDecimal.valueOf(value));
  }

  private static String digits(BigDecimal number) {
    BigDecimal stripped = number.stripTrailingZeros();
    return Math.abs(stripped.scale()) > MOST_PLAIN_DECIMALS
        ? stripped.toString()
        : stripped.toPlainString();
  }

  private List<Unit> units() {
    return switch (this) {
      case TIME -> Unit.TIME;
      case SIZE -> Unit.SIZE;
      case DATA_RATE -> Unit.DATA_RATE;
      case FRACTION -> List.of(Unit.NONE, Unit.PERCENT);
      case NUMBER -> List.of(Unit.NONE);
    };
  }

  private static String causeOfBadNumber(String text) {
    if (COMMA.matcher(text).find()) {
      return ": write a decimal point, not a decimal comma, and no thousands separators";
    }
    return GROUPED.matcher(text).find() ? ": leave out the thousands separators" : "";
  }

  private String causeOfBadUnit(String symbol) {
    if (this == NUMBER || this == FRACTION) {
      return "";
    }
    String known = units().stream().map(Unit::symbol).collect(Collectors.joining(", "));
    String cause = symbol.isEmpty() ? ", which has no unit" : ", whose unit is unknown";
    return cause + " (use " + known + ")";
  }

  private BadValueException refusal(String text, String cause) {
    return new BadValueException(
        "expected " + description + ", found " + Problem.quote(text) + cause);
  }
}
