package snsim.runner.experiment;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import snsim.runner.results.Comparison;
import snsim.runner.results.Estimate;
import snsim.runner.results.Parameter;
import snsim.runner.statistics.Sample;

/**
 * Ranks the alternatives of a sweep. Points with one seed meet the same requests, so the difference
 * between two of them in one replication or batch varies far less than either does.
 *
 * @param points all points of the sweep, in its order
 */
record Rankings(List<MeasuredPoint> points) {
  List<Comparison> comparisons() {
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

  private List<Comparison.Entry> rank(List<Integer> group, String name, Set<String> named) {
    // A missing answer has a mean of NaN, which sorts last.
    List<Integer> order =
        group.stream()
            .sorted(Comparator.comparingDouble(index -> sample(index, name).mean()))
            .toList();
    List<Comparison.Entry> ranking = new ArrayList<>();
    for (int index : order) {
      List<Integer> tied =
          order.stream()
              .filter(other -> other != index && tied(difference(index, other, name)))
              .toList();
      ranking.add(
          new Comparison.Entry(
              index,
              parameters(index, named::contains),
              difference(index, order.get(0), name),
              tied));
    }
    return ranking;
  }

  private static boolean tied(Estimate difference) {
    return difference.mean() != null && !difference.differsFromZero();
  }

  private Estimate difference(int point, int other, String name) {
    Sample first = sample(point, name);
    Sample second = sample(other, name);
    Estimate paired = first.minus(second).estimate();
    Estimate a = first.estimate();
    Estimate b = second.estimate();
    if (paired.mean() != null || a.ci95() == null || b.ci95() == null) {
      return paired;
    }
    // Samples of different sizes cannot be paired, and are taken as independent.
    return new Estimate(first.mean() - second.mean(), StrictMath.hypot(a.ci95(), b.ci95()));
  }

  private Sample sample(int point, String name) {
    return points.get(point).responseTimes().getOrDefault(name, Sample.EMPTY);
  }

  private List<Parameter> parameters(int point, Predicate<String> keys) {
    return points.get(point).result().parameters().stream()
        .filter(each -> keys.test(each.key()))
        .toList();
  }
}
