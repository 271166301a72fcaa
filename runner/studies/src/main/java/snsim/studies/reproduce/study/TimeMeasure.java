package snsim.studies.reproduce.study;

import java.util.Arrays;
import java.util.function.Function;
import snsim.experiment.results.Combination.Scope;
import snsim.experiment.results.Figure;
import snsim.experiment.results.Figure.FigureUnit;
import snsim.experiment.results.TimeSeries;
import snsim.studies.reproduce.judge.Measures;

/**
 * A figure that can be read from each slice of a run's time.
 *
 * @param label what it is, with its unit
 */
public record TimeMeasure(String label, Function<TimeSeries, double[]> reader) {
  private static final double MB_PER_BYTE = 1e-6;

  /** Returns a resource's utilization ({@code cpu}) or a class's figure ({@code a.throughput}). */
  public static TimeMeasure named(String name) {
    int dot = name.indexOf('.');
    String owner = name.substring(0, Math.max(0, dot));
    for (Figure figure : Figure.values()) {
      boolean hasSeries =
          owner.isEmpty() ? figure.scope() == Scope.MACHINE : Figure.CLASS_SERIES.contains(figure);
      if (hasSeries && name.substring(dot + 1).equals(Measures.nameOf(figure))) {
        return of(figure, owner);
      }
    }
    throw new IllegalArgumentException("there is no measure " + name + " over time");
  }

  private static TimeMeasure of(Figure figure, String owner) {
    String label =
        switch (figure) {
          case RESPONSE_TIME -> "response time (s)";
          case THROUGHPUT -> "completed a second";
          case DISK_BANDWIDTH -> "I/O (MB/s)";
          case NETWORK_BANDWIDTH -> "traffic (MB/s)";
          default -> figure.words() + (Figure.UTILIZATIONS.contains(figure) ? " (%)" : "");
        };
    double factor =
        Figure.UTILIZATIONS.contains(figure)
            ? 100
            : figure.unit == FigureUnit.BYTES_PER_SECOND ? MB_PER_BYTE : 1;
    return new TimeMeasure(
        owner.isEmpty() ? label : owner + ": " + label,
        series -> Arrays.stream(series.get(figure, owner)).map(value -> factor * value).toArray());
  }
}
