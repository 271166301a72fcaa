package snsim.api;

import snsim.experiment.results.Figure;

/**
 * What one of the figures of {@link Results#figure(int, String)} is.
 *
 * @param name its column in summary.csv, such as {@code deadlocks}
 * @param perClass whether each workload class has its own value
 * @param unit such as {@code seconds} or {@code pages}
 * @param combination how it is made from what the nodes measure, in words
 */
public record FigureDeclaration(
    String name, boolean perClass, String unit, String meaning, String combination) {
  static FigureDeclaration of(Figure figure) {
    return new FigureDeclaration(
        figure.column(),
        figure.scope().ofClass(),
        figure.unit.words(),
        figure.meaning,
        figure.combination.description);
  }
}
