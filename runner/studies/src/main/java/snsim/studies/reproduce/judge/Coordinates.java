package snsim.studies.reproduce.judge;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import snsim.experiment.results.Parameter;

/**
 * Where in a sweep a point lies. Findings name a swept key by its last words, as in {@code nodes}
 * for {@code machine.nodes}, and write values as the scenario does.
 */
public record Coordinates(Map<String, Object> values) {
  /** Returns the full key that a name stands for, if the sweep has one. */
  public Optional<String> key(String name) {
    return values.keySet().stream()
        .filter(key -> key.equals(name) || key.endsWith("." + name))
        .findFirst();
  }

  /** Returns the value of a swept key as it is shown. */
  public String text(String name) {
    String key =
        key(name)
            .orElseThrow(
                () -> new IllegalArgumentException(name + " is not one of " + values.keySet()));
    Object value = values.getOrDefault(key, "");
    boolean share = key.endsWith("selectivity") && value instanceof Number;
    return share
        ? new Parameter(key, 100 * ((Number) value).doubleValue()).text() + "%"
        : new Parameter(key, value).text();
  }

  /** Returns the number at the start of a swept key's value, such as 4 for {@code 4MB}. */
  public double number(String name) {
    return Double.parseDouble(text(name).replaceFirst("[^0-9.].*", ""));
  }

  /** Whether a swept key has one of the given values. */
  public boolean isAny(String name, List<String> wanted) {
    return wanted.stream().map(Coordinates::canonical).anyMatch(canonical(text(name))::equals);
  }

  /** Whether every key of a filter has one of its values. */
  public boolean matches(Map<String, List<String>> filter) {
    return filter.entrySet().stream().allMatch(each -> isAny(each.getKey(), each.getValue()));
  }

  /** Reads a plain number or a percentage. */
  public static BigDecimal parse(String text) {
    return text.endsWith("%")
        ? new BigDecimal(text.substring(0, text.length() - 1)).movePointLeft(2)
        : new BigDecimal(text);
  }

  private static String canonical(String text) {
    return text.matches("\\d+(\\.\\d+)?%?") ? parse(text).stripTrailingZeros().toString() : text;
  }
}
