package snsim.experiment;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import snsim.experiment.results.Comparison;
import snsim.experiment.results.Estimate;
import snsim.experiment.results.Parameter;
import snsim.experiment.statistics.Sample;

/**
 * Ranks the alternatives of a sweep by their paired differences.
 *
 * @param points all points of the sweep, in its order
 */
record Rankings(List<MeasuredPoint> points) {
  List<Comparison> comparisons() {
    // Points are alternatives if they differ only in swept names, such as policies.
    Set<String> named =
        points.stream()
            .flatMap(point -> point.result().parameters().stream())
            .filter(Parameter::isName)
            .map(Parameter::key)
            .collect(Collectors.toSet());
    Map<List<Parameter>, List<Integer>> groups = new LinkedHashMap<>();
    for (int index = 0; index < points.size(); index++) {
      groups
          .computeIfAbsent(parameters(index, key -> !named.contains(key)), at -> new ArrayList<>())
          .add(index);
    }
    List<Comparison> comparisons = new ArrayList<>();
    groups.values().removeIf(group -> group.size() < 2 || named.isEmpty());
    for (Map.Entry<List<Parameter>, List<Integer>> group : groups.entrySet()) {
      for (String name : classesOf(group.getValue())) {
        comparisons.add(new Comparison(group.getKey(), name, rank(group.getValue(), name, named)));
      }
    }
    return comparisons;
  }

  private List<String> classesOf(List<Integer> group) {
    return group.stream()
        .flatMap(index -> points.get(index).responseTimes().keySet().stream())
        .distinct()
        .sorted()
        .toList();
  }

  private List<Comparison.Alternative> rank(List<Integer> group, String name, Set<String> named) {
    // A missing answer has a mean of NaN, which sorts last.
    List<Integer> order = new ArrayList<>(group);
    order.sort(Comparator.comparingDouble(index -> times(index, name).mean()));
    List<Comparison.Alternative> ranking = new ArrayList<>();
    for (int index : order) {
      List<Integer> tied =
          order.stream().filter(other -> other != index && tied(index, other, name)).toList();
      Estimate behind = times(index, name).minus(times(order.get(0), name));
      ranking.add(
          new Comparison.Alternative(index, parameters(index, named::contains), behind, tied));
    }
    return ranking;
  }

  private Sample times(int point, String className) {
    return points.get(point).responseTime(className);
  }

  private boolean tied(int point, int other, String className) {
    Estimate difference = times(point, className).minus(times(other, className));
    return difference.exists() && !difference.differsFromZero();
  }

  private List<Parameter> parameters(int point, Predicate<String> keys) {
    return points.get(point).result().parameters().stream()
        .filter(each -> keys.test(each.key()))
        .toList();
  }
}
