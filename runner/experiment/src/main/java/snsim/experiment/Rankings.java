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
    groups.forEach(
        (at, group) -> {
          if (group.size() > 1 && !named.isEmpty()) {
            classesOf(group)
                .forEach(
                    name -> comparisons.add(new Comparison(at, name, rank(group, name, named))));
          }
        });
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
    List<Integer> order =
        group.stream()
            .sorted(
                Comparator.comparingDouble(index -> points.get(index).responseTime(name).mean()))
            .toList();
    List<Comparison.Alternative> ranking = new ArrayList<>();
    for (int index : order) {
      List<Integer> tied =
          order.stream()
              .filter(other -> other != index && tied(difference(index, other, name)))
              .toList();
      ranking.add(
          new Comparison.Alternative(
              index,
              parameters(index, named::contains),
              difference(index, order.get(0), name),
              tied));
    }
    return ranking;
  }

  private Estimate difference(int point, int other, String className) {
    return points
        .get(point)
        .responseTime(className)
        .minus(points.get(other).responseTime(className));
  }

  private static boolean tied(Estimate difference) {
    return difference.exists() && !difference.differsFromZero();
  }

  private List<Parameter> parameters(int point, Predicate<String> keys) {
    return points.get(point).result().parameters().stream()
        .filter(each -> keys.test(each.key()))
        .toList();
  }
}
