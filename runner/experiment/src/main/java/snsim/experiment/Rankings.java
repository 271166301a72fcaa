package snsim.experiment;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import snsim.experiment.results.ClassResult;
import snsim.experiment.results.Comparison;
import snsim.experiment.results.DecimalText;
import snsim.experiment.results.Estimate;
import snsim.experiment.results.Figure;
import snsim.experiment.results.Parameter;
import snsim.experiment.results.Status;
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
        .flatMap(index -> points.get(index).result().measured().classes().stream())
        .filter(ClassResult::hasAnswer)
        .map(ClassResult::name)
        .distinct()
        .sorted()
        .toList();
  }

  private List<Comparison.Alternative> rank(List<Integer> group, String name, Set<String> named) {
    List<ClassResult> answers =
        group.stream()
            .flatMap(index -> result(index, name).stream())
            .filter(ClassResult::hasAnswer)
            .toList();
    Map<Integer, String> unranked = new LinkedHashMap<>();
    group.forEach(index -> unranked.put(index, whyNotRanked(index, name, answers)));
    List<Integer> order = new ArrayList<>(group);
    order.removeIf(index -> !requireNonNull(unranked.get(index)).isEmpty());
    order.sort(Comparator.comparingDouble(index -> times(index, name).mean()));
    List<Comparison.Alternative> ranking = new ArrayList<>();
    for (int index : order) {
      List<Integer> tied =
          order.stream().filter(other -> other != index && tied(index, other, name)).toList();
      Estimate behind = times(index, name).minus(times(order.get(0), name));
      ranking.add(
          new Comparison.Alternative(index, parameters(index, named::contains), behind, tied, ""));
      unranked.remove(index);
    }
    unranked.forEach(
        (index, why) ->
            ranking.add(
                new Comparison.Alternative(
                    index, parameters(index, named::contains), Estimate.NONE, List.of(), why)));
    return ranking;
  }

  private String whyNotRanked(int point, String className, List<ClassResult> answers) {
    ClassResult own = result(point, className).orElse(null);
    if (own == null) {
      return points.get(point).result().status() == Status.FAILED ? "failed" : "no such class";
    }
    if (!own.hasAnswer()) {
      return own.status() == Status.OK ? "no requests" : own.status().words();
    }
    return answers.stream().anyMatch(other -> cancelsMore(own, other))
        ? "cancels " + DecimalText.of(100 * own.mean(Figure.CANCELLED_SHARE), 2) + "%"
        : "";
  }

  /**
   * Cancelling makes response times shorter, so an alternative is not ranked against one that
   * cancels nothing, or a share that is smaller by more than chance explains.
   */
  private static boolean cancelsMore(ClassResult some, ClassResult other) {
    double more = some.mean(Figure.CANCELLED_SHARE);
    double less = other.mean(Figure.CANCELLED_SHARE);
    return more - less
        > (less == 0 ? 0 : 2 * Math.sqrt(shareVariance(some) + shareVariance(other)));
  }

  private static double shareVariance(ClassResult result) {
    double share = result.mean(Figure.CANCELLED_SHARE);
    double requests = (double) result.samples() / (1 - share);
    return share * (1 - share) / requests;
  }

  private Optional<ClassResult> result(int point, String className) {
    return points.get(point).result().measured().workloadClass(className);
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
