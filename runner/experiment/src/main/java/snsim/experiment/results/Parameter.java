package snsim.experiment.results;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/**
 * A swept key and its value at one point.
 *
 * @param value a string, number or boolean, or a list or map of these
 */
public record Parameter(String key, Object value) {
  /** Lists a point's swept keys and their values, in the map's order. */
  public static List<Parameter> listOf(Map<String, Object> values) {
    return values.entrySet().stream()
        .map(each -> new Parameter(each.getKey(), each.getValue()))
        .toList();
  }

  /** Returns the values by their keys, in the list's order. */
  public static Map<String, Object> mapOf(List<Parameter> parameters) {
    Map<String, Object> values = new LinkedHashMap<>();
    parameters.forEach(each -> values.put(each.key, each.value));
    return Collections.unmodifiableMap(values);
  }

  /** Returns the value as it is shown. */
  public String text() {
    return value instanceof Double number ? DecimalText.of(number) : value.toString();
  }

  /** Returns whether the value is a name, such as a policy's, and not a quantity. */
  public boolean isName() {
    return value instanceof Boolean
        || (value instanceof String text && !text.matches("(?s)[-+.]?\\d.*"));
  }

  /** Names a point by its parameters, as in {@code machine.nodes=10, seed=2}. */
  public static String label(List<Parameter> parameters) {
    return parameters.stream()
        .map(each -> each.key + "=" + each.text())
        .collect(Collectors.joining(", "));
  }
}
