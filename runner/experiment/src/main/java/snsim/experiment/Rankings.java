package snsim.experiment;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import snsim.experiment.results.ClassResult;
import snsim.experiment.results.Comparison;
import snsim.experiment.results.DecimalText;
import snsim.experiment.results.Estimate;
import snsim.experiment.results.Figure;
import snsim.experiment.results.Parameter;
import snsim.experiment.results.Period;
import snsim.experiment.results.PointResult;
import snsim.experiment.results.SettlingComparison;
import snsim.experiment.results.Status;
import snsim.experiment.statistics.Sample;

/**
 * Ranks the alternatives of a sweep by their paired differences.
 *
 * @param points all points of the sweep, in its order
 * @param namedKeys the swept keys whose values are names
 */
record Rankings(List<MeasuredPoint> points, Set<String> namedKeys) {
  Rankings(List<MeasuredPoint> points) {
    this(
        points,
        points.stream()
            .flatMap(point -> point.result().parameters().stream())
            .filter(Parameter::isName)
            .map(Parameter::key)
            .collect(Collectors.toSet()));
  }

  List<Comparison> comparisons() {
    List<Comparison> comparisons = new ArrayList<>();
    groups()
        .forEach(
            (at, group) ->
                classesOf(group)
                    .forEach(
                        name ->
                            comparisons.add(
                                new Comparison(at, name, byResponseTime(group, name)))));
    return comparisons;
  }

  /** Compares the settling times of each class in each phase, if any alternative has one. */
  List<SettlingComparison> bySettling() {
    List<SettlingComparison> comparisons = new ArrayList<>();
    groups().forEach((at, group) -> comparisons.addAll(bySettling(at, group)));
    return comparisons;
  }

  private List<SettlingComparison> bySettling(List<Parameter> at, List<Integer> group) {
    SortedMap<Integer, SortedSet<String>> settled = new TreeMap<>();
    for (int index : group) {
      List<Period> phases = points.get(index).result().phases();
      for (int phase = 0; phase < phases.size(); phase++) {
        for (ClassResult each : phases.get(phase).classes()) {
          if (each.get(Figure.SETTLING_TIME).exists()) {
            settled.computeIfAbsent(phase, key -> new TreeSet<>()).add(each.name());
          }
        }
      }
    }
    List<SettlingComparison> comparisons = new ArrayList<>();
    settled.forEach(
        (phase, names) -> {
          for (String name : names) {
            List<Comparison.Alternative> ranking =
                rank(
                    group,
                    index -> whyNotSettled(index, phase, name),
                    index -> points.get(index).settling(phase, name));
            comparisons.add(new SettlingComparison(phase, new Comparison(at, name, ranking)));
          }
        });
    return comparisons;
  }

  private String whyNotSettled(int point, int phase, String className) {
    PointResult result = points.get(point).result();
    if (phase >= result.phases().size()) {
      return result.status() == Status.FAILED ? "failed" : "no such phase";
    }
    return result
        .phases()
        .get(phase)
        .workloadClass(className)
        .map(ClassResult::whyNoSettlingTime)
        .orElse("no such class");
  }

  /** Points are alternatives if they differ only in swept names, such as policies. */
  private Map<List<Parameter>, List<Integer>> groups() {
    Map<List<Parameter>, List<Integer>> groups = new LinkedHashMap<>();
    for (int index = 0; index < points.size(); index++) {
      groups
          .computeIfAbsent(
              parameters(index, key -> !namedKeys.contains(key)), at -> new ArrayList<>())
          .add(index);
    }
    groups.values().removeIf(group -> group.size() < 2 || namedKeys.isEmpty());
    return groups;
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

  private List<Comparison.Alternative> byResponseTime(List<Integer> group, String name) {
    List<ClassResult> answers =
        group.stream()
            .flatMap(index -> result(index, name).stream())
            .filter(ClassResult::hasAnswer)
            .toList();
    return rank(
        group,
        index -> whyNotRanked(index, name, answers),
        index -> points.get(index).responseTime(name));
  }

  private List<Comparison.Alternative> rank(
      List<Integer> group, IntFunction<String> whyNotRanked, IntFunction<Sample> times) {
    Map<Integer, String> unranked = new LinkedHashMap<>();
    group.forEach(index -> unranked.put(index, whyNotRanked.apply(index)));
    List<Integer> order = new ArrayList<>(group);
    order.removeIf(index -> !requireNonNull(unranked.get(index)).isEmpty());
    order.sort(Comparator.comparingDouble(index -> times.apply(index).mean()));
    List<Comparison.Alternative> ranking = new ArrayList<>();
    for (int index : order) {
      List<Integer> tied =
          order.stream()
              .filter(other -> other != index && tied(times.apply(index), times.apply(other)))
              .toList();
      Estimate behind = times.apply(index).minus(times.apply(order.get(0)));
      ranking.add(
          new Comparison.Alternative(
              index, parameters(index, namedKeys::contains), behind, tied, ""));
      unranked.remove(index);
    }
    unranked.forEach(
        (index, why) ->
            ranking.add(
                new Comparison.Alternative(
                    index, parameters(index, namedKeys::contains), Estimate.NONE, List.of(), why)));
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

  private static boolean tied(Sample some, Sample other) {
    Estimate difference = some.minus(other);
    return difference.exists() && !difference.differsFromZero();
  }

  private List<Parameter> parameters(int point, Predicate<String> keys) {
    return points.get(point).result().parameters().stream()
        .filter(each -> keys.test(each.key()))
        .toList();
  }
}
