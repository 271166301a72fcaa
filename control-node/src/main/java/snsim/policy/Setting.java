package snsim.policy;

import static java.util.Objects.requireNonNull;

import com.typesafe.config.ConfigException;
import com.typesafe.config.ConfigValueFactory;
import java.math.BigDecimal;
import java.util.function.Function;

/**
 * One setting of a policy. The check of a scenario, the default and the listing of {@code snsim
 * policies} all come from this declaration.
 *
 * @param name its key under {@code control.settings.POLICY}
 * @param defaultText its default, as a scenario would write it
 * @param expected the values that it takes, as in "a number from 0 to 1"
 * @param parser reads a value, and throws {@link IllegalArgumentException} for a bad one
 * @param <T> the type of its value
 */
public record Setting<T>(
    String name, String defaultText, String meaning, String expected, Function<String, T> parser) {

  /** Checks the name and the default. */
  public Setting {
    checkName(name);
    try {
      requireNonNull(parser.apply(defaultText));
    } catch (IllegalArgumentException e) {
      throw new IllegalArgumentException("the default of " + name + " is not " + expected, e);
    }
  }

  /** Declares a number within inclusive bounds, written like {@code 0.25} or {@code 25%}. */
  public static Setting<Double> number(
      String name, double defaultValue, double min, double max, String meaning) {
    String range =
        Double.isInfinite(max)
            ? "of at least " + plain(min)
            : "from " + plain(min) + " to " + plain(max);
    return new Setting<>(
        name,
        plain(defaultValue),
        meaning,
        "a number " + range,
        text -> within(parseNumber(text.strip()), min, max));
  }

  /** Declares a whole number of at least {@code min}. */
  public static Setting<Integer> count(String name, int defaultValue, int min, String meaning) {
    return new Setting<>(
        name,
        Integer.toString(defaultValue),
        meaning,
        "a whole number of at least " + min,
        text -> (int) within(Integer.parseInt(text), min, Integer.MAX_VALUE));
  }

  /** Declares a time, written with a unit like {@code 250ms} and read in seconds. */
  public static Setting<Double> seconds(String name, double defaultValue, String meaning) {
    return new Setting<>(
        name,
        plain(defaultValue) + "s",
        meaning,
        "a time with a unit, such as 250ms",
        text -> within(parseSeconds(text.strip()), 0, Double.MAX_VALUE));
  }

  static void checkName(String name) {
    if (!name.matches("[a-z][a-z0-9-]*")) {
      throw new IllegalArgumentException(
          "the name '" + name + "' must be a lower-case letter, then letters, digits or hyphens");
    }
  }

  private static double parseNumber(String text) {
    return text.endsWith("%")
        ? new BigDecimal(text.substring(0, text.length() - 1)).movePointLeft(2).doubleValue()
        : new BigDecimal(text).doubleValue();
  }

  private static double parseSeconds(String text) {
    if (!text.matches(".*[a-z]")) {
      throw new IllegalArgumentException("no unit");
    }
    try {
      return ConfigValueFactory.fromAnyRef(text).atKey("time").getDuration("time").toNanos() / 1e9;
    } catch (ConfigException e) {
      throw new IllegalArgumentException(e);
    }
  }

  private static double within(double value, double min, double max) {
    if (!Double.isFinite(value) || value < min || value > max) {
      throw new IllegalArgumentException("out of range");
    }
    return value;
  }

  private static String plain(double value) {
    return Double.isFinite(value)
        ? BigDecimal.valueOf(value).stripTrailingZeros().toPlainString()
        : Double.toString(value);
  }
}
