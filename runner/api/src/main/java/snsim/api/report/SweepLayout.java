package snsim.api.report;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import snsim.api.report.chart.Axis;
import snsim.experiment.results.Parameter;

/**
 * How a sweep becomes curves. The swept quantity with the most values is the x axis. The other keys
 * tell curves apart until there would be too many for one chart; the rest tell charts apart.
 */
final class SweepLayout {
  private static final int MOST_CURVES = 10;
  private static final Pattern QUANTITY = Pattern.compile("(-?\\d+(?:\\.\\d+)?) ?([^\\d\\s]*)");

  private final List<ReportedPoint> points;
  private final String xKey;
  private final List<String> curveKeys = new ArrayList<>();
  private final List<String> panelKeys = new ArrayList<>();
  private final List<String> positions;

  /** The unit of all values on the x axis; empty if they are not numbers of one unit. */
  private final Optional<String> unit;

  SweepLayout(List<ReportedPoint> points) {
    this.points = points;
    List<String> names = new ArrayList<>();
    List<String> quantities = new ArrayList<>();
    String widest = "";
    for (Parameter parameter : points.get(0).result().parameters()) {
      String key = parameter.key();
      if (distinct(List.of(key)).size() > 1) {
        (parameter.isName() ? names : quantities).add(key);
        if (!parameter.isName()
            && distinct(List.of(key)).size() > distinct(List.of(widest)).size()) {
          widest = key;
        }
      }
    }
    xKey = widest;
    positions = distinct(List.of(xKey));
    unit = commonUnit(positions);
    names.forEach(this::assign);
    quantities.forEach(this::assign);
  }

  /** Whether any quantity varies. If none does, there are only names to compare. */
  boolean hasCurves() {
    return !xKey.isEmpty();
  }

  Axis axis() {
    if (unit.isEmpty()) {
      return Axis.categories(xKey, positions);
    }
    String label = unit.get().isEmpty() ? xKey : xKey + " (" + unit.get() + ")";
    return Axis.of(label, evenlySpaced() ? Axis.Spacing.LINEAR : Axis.Spacing.AUTOMATIC);
  }

  double position(ReportedPoint point) {
    String text = values(point, List.of(xKey), false);
    return unit.isEmpty() ? positions.indexOf(text) : number(text);
  }

  /** Returns each chart's points by the chart's name, which is empty if there is only one. */
  Map<String, List<ReportedPoint>> panels() {
    return group(points, panelKeys, true);
  }

  /** Returns each curve's points by the curve's name, which is empty if there is only one. */
  Map<String, List<ReportedPoint>> curves(List<ReportedPoint> panel) {
    return group(panel, curveKeys, true);
  }

  private void assign(String key) {
    // A key that moves together with the key on the x axis would make every curve a single point.
    if (distinct(List.of(xKey, key)).size() == positions.size()) {
      return;
    }
    curveKeys.add(key);
    if (curveKeys.size() > 1 && distinct(curveKeys).size() > MOST_CURVES) {
      curveKeys.remove(key);
      panelKeys.add(key);
    }
  }

  private boolean evenlySpaced() {
    double step = number(positions.get(1)) - number(positions.get(0));
    double span = number(positions.get(positions.size() - 1)) - number(positions.get(0));
    return Math.abs(span / (positions.size() - 1)) < 2 * Math.abs(step);
  }

  private List<String> distinct(List<String> keys) {
    return List.copyOf(group(points, keys, false).keySet());
  }

  private static Map<String, List<ReportedPoint>> group(
      List<ReportedPoint> points, List<String> keys, boolean named) {
    Map<String, List<ReportedPoint>> groups = new LinkedHashMap<>();
    for (ReportedPoint point : points) {
      groups.computeIfAbsent(values(point, keys, named), name -> new ArrayList<>()).add(point);
    }
    return groups;
  }

  /** Returns a point's values of some keys; if asked, quantities come with their keys. */
  private static String values(ReportedPoint point, List<String> keys, boolean named) {
    List<String> values = new ArrayList<>();
    for (Parameter parameter : point.result().parameters()) {
      if (keys.contains(parameter.key())) {
        boolean bare = !named || (parameter.isName() && !(parameter.value() instanceof Boolean));
        values.add(bare ? parameter.text() : Parameter.label(List.of(parameter)));
      }
    }
    return String.join(", ", values);
  }

  private static Optional<String> commonUnit(List<String> values) {
    Set<String> units = new LinkedHashSet<>();
    for (String value : values) {
      Matcher quantity = QUANTITY.matcher(value);
      if (!quantity.matches()) {
        return Optional.empty();
      }
      units.add(quantity.group(2));
    }
    return units.size() == 1 ? units.stream().findFirst() : Optional.empty();
  }

  private static double number(String text) {
    return Double.parseDouble(QUANTITY.matcher(text).replaceFirst("$1"));
  }
}
