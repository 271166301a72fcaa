package snsim.api.report;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import snsim.api.report.chart.Axis;
import snsim.experiment.results.Parameter;

/**
 * How a sweep becomes curves. The quantity with the most values runs across. The other keys tell
 * curves apart until there would be too many for one chart; the rest tell charts apart.
 */
final class SweepLayout {
  private static final int MOST_CURVES = 10;
  private static final Pattern QUANTITY = Pattern.compile("(-?\\d+(?:\\.\\d+)?) ?([^\\d\\s]*)");

  private final List<ReportedPoint> outcomes;
  private final String across;
  private final List<String> curveKeys = new ArrayList<>();
  private final List<String> panelKeys = new ArrayList<>();
  private final List<String> positions;

  /** The unit of all the values across, or none if they are not numbers of one unit. */
  private final List<String> unit;

  SweepLayout(List<ReportedPoint> outcomes) {
    this.outcomes = outcomes;
    List<String> names = new ArrayList<>();
    List<String> quantities = new ArrayList<>();
    String widest = "";
    for (Parameter parameter : outcomes.get(0).result().parameters()) {
      String key = parameter.key();
      if (distinct(List.of(key)).size() > 1) {
        (parameter.isName() ? names : quantities).add(key);
        if (!parameter.isName()
            && distinct(List.of(key)).size() > distinct(List.of(widest)).size()) {
          widest = key;
        }
      }
    }
    across = widest;
    positions = distinct(List.of(across));
    unit = commonUnit(positions);
    names.addAll(quantities);
    for (String key : names) {
      assign(key);
    }
  }

  /** Whether any quantity varies. If none does, there are only names to compare. */
  boolean hasCurves() {
    return !across.isEmpty();
  }

  Axis axis() {
    if (unit.isEmpty()) {
      return Axis.categories(across, positions);
    }
    String label = unit.get(0).isEmpty() ? across : across + " (" + unit.get(0) + ")";
    return Axis.of(label, evenlySpaced() ? Axis.Kind.LINEAR : Axis.Kind.AUTOMATIC);
  }

  double position(ReportedPoint outcome) {
    String text = values(outcome, List.of(across), false);
    return unit.isEmpty() ? positions.indexOf(text) : number(text);
  }

  /** Returns each chart's points by the chart's name, which is empty if there is only one. */
  Map<String, List<ReportedPoint>> panels() {
    return group(outcomes, panelKeys);
  }

  /** Returns each curve's points by the curve's name, which is empty if there is only one. */
  Map<String, List<ReportedPoint>> curves(List<ReportedPoint> panel) {
    return group(panel, curveKeys);
  }

  private void assign(String key) {
    // A key that moves together with the one across would make every curve a single point.
    if (distinct(List.of(across, key)).size() == positions.size()) {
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
    return List.copyOf(group(outcomes, keys, false).keySet());
  }

  private static Map<String, List<ReportedPoint>> group(
      List<ReportedPoint> outcomes, List<String> keys) {
    return group(outcomes, keys, true);
  }

  private static Map<String, List<ReportedPoint>> group(
      List<ReportedPoint> outcomes, List<String> keys, boolean named) {
    Map<String, List<ReportedPoint>> groups = new LinkedHashMap<>();
    for (ReportedPoint outcome : outcomes) {
      groups.computeIfAbsent(values(outcome, keys, named), name -> new ArrayList<>()).add(outcome);
    }
    return groups;
  }

  /** Returns a point's values of some keys; if asked, quantities come with their keys. */
  private static String values(ReportedPoint outcome, List<String> keys, boolean named) {
    List<String> values = new ArrayList<>();
    for (Parameter parameter : outcome.result().parameters()) {
      if (keys.contains(parameter.key())) {
        boolean bare = !named || (parameter.isName() && !(parameter.value() instanceof Boolean));
        values.add(bare ? parameter.text() : Parameter.label(List.of(parameter)));
      }
    }
    return String.join(", ", values);
  }

  private static List<String> commonUnit(List<String> values) {
    Set<String> units = new LinkedHashSet<>();
    for (String value : values) {
      Matcher quantity = QUANTITY.matcher(value);
      if (!quantity.matches()) {
        return List.of();
      }
      units.add(quantity.group(2));
    }
    return units.size() == 1 ? List.copyOf(units) : List.of();
  }

  private static double number(String text) {
    return Double.parseDouble(QUANTITY.matcher(text).replaceFirst("$1"));
  }
}
