package snsim.api;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import snsim.experiment.results.Figure;
import snsim.experiment.results.Period;

/**
 * The figures of the measured period, or of one phase of it.
 *
 * @param utilization of {@code cpu}, {@code disk}, {@code memory} and {@code network}, as fractions
 */
public record PeriodFigures(
    double fromSeconds,
    double toSeconds,
    Map<String, ClassFigures> classes,
    Map<String, Interval> utilization) {
  /**
   * Returns one class's figures.
   *
   * @throws IllegalArgumentException if there is no such class
   */
  public ClassFigures workloadClass(String name) {
    ClassFigures figures = classes.get(name);
    if (figures == null) {
      throw new IllegalArgumentException(
          "no class is named '" + name + "'; there are " + classes.keySet());
    }
    return figures;
  }

  static PeriodFigures of(Period period) {
    Map<String, ClassFigures> classes = new LinkedHashMap<>();
    period.classes().forEach(each -> classes.put(each.name(), ClassFigures.of(each)));
    Map<String, Interval> utilization = new LinkedHashMap<>();
    Figure.UTILIZATIONS.stream()
        .filter(period.figures()::containsKey)
        .forEach(each -> utilization.put(each.field(), Interval.of(period.get(each))));
    return new PeriodFigures(
        period.fromSeconds(),
        period.toSeconds(),
        Collections.unmodifiableMap(classes),
        Collections.unmodifiableMap(utilization));
  }
}
