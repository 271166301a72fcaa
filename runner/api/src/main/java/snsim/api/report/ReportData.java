package snsim.api.report;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import snsim.experiment.results.ClassResult;
import snsim.experiment.results.Combination.Scope;
import snsim.experiment.results.Comparison;
import snsim.experiment.results.Figure;
import snsim.experiment.results.Period;
import snsim.experiment.results.PointResult;
import snsim.experiment.results.Summary;
import snsim.predict.Predictor;
import snsim.workload.reader.Study;

/**
 * All that a report is made from.
 *
 * @param classNames of every class that any point has
 * @param machineFigures those of the machine's figures that are above 0 at any point
 */
record ReportData(
    List<ReportedPoint> points,
    List<String> classNames,
    List<Figure> machineFigures,
    List<Comparison> comparisons) {
  private static final int LONGEST_SLUG = 32;

  static ReportData of(Study study, Summary summary, Predictor predictor) {
    List<ReportedPoint> points = new ArrayList<>();
    for (int i = 0; i < summary.points().size(); i++) {
      points.add(
          ReportedPoint.of(i + 1, study.points().get(i), summary.points().get(i), predictor));
    }
    List<Period> periods = summary.points().stream().map(PointResult::measured).toList();
    Stream<ClassResult> classes = periods.stream().flatMap(period -> period.classes().stream());
    List<Figure> used =
        Figure.of(Scope.MACHINE).stream()
            .filter(figure -> periods.stream().anyMatch(period -> period.get(figure).mean() > 0))
            .toList();
    return new ReportData(
        points, classes.map(ClassResult::name).distinct().toList(), used, summary.comparisons());
  }

  boolean isSweep() {
    return points.size() > 1;
  }

  /** Returns the unit that suits a class's response times at all points. */
  ChartUnit unitFor(String className) {
    return ChartUnit.fitting(
        points.stream().mapToDouble(point -> point.whole().response(className).mean()));
  }

  /** Returns a part of a file name that is safe on any system, and differs for each class. */
  String slug(String className) {
    boolean plain =
        className.length() <= LONGEST_SLUG && className.matches("[a-z][a-z0-9]*(-[a-z]+)*");
    return plain ? className : Integer.toString(classNames.indexOf(className) + 1);
  }
}
