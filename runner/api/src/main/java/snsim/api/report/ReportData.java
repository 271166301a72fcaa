package snsim.api.report;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import snsim.experiment.results.ClassResult;
import snsim.experiment.results.Comparison;
import snsim.experiment.results.Figure;
import snsim.experiment.results.Summary;
import snsim.predict.Predictor;
import snsim.workload.reader.Study;

/**
 * All that a report is made from.
 *
 * @param classNames of every class that any point has
 */
record ReportData(
    List<ReportedPoint> outcomes, List<String> classNames, List<Comparison> comparisons) {
  static ReportData of(Study study, Summary summary, Predictor predictor) {
    List<ReportedPoint> outcomes = new ArrayList<>();
    Set<String> names = new LinkedHashSet<>();
    for (int i = 0; i < summary.points().size(); i++) {
      outcomes.add(
          ReportedPoint.of(i + 1, study.points().get(i), summary.points().get(i), predictor));
      for (ClassResult result : summary.points().get(i).measured().classes()) {
        names.add(result.name());
      }
    }
    return new ReportData(outcomes, List.copyOf(names), summary.comparisons());
  }

  boolean isSweep() {
    return outcomes.size() > 1;
  }

  /** Returns those of the machine's figures that are above 0 at any point. */
  List<Figure> used(List<Figure> figures) {
    return figures.stream()
        .filter(
            figure -> outcomes.stream().anyMatch(point -> point.whole().machine(figure).mean() > 0))
        .toList();
  }

  /** Returns the unit that suits a class's response times at all points. */
  ChartUnit unitFor(String className) {
    double greatest = 0;
    for (ReportedPoint outcome : outcomes) {
      ComparedFigure response = outcome.whole().response(className);
      greatest = response.isAnswer() ? Math.max(greatest, response.mean()) : greatest;
    }
    return ChartUnit.fitting(greatest);
  }

  String slug(String className) {
    return Labels.slug(className, classNames);
  }
}
