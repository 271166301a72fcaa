package snsim.api.output;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import snsim.experiment.results.ClassResult;
import snsim.experiment.results.Combination.Detail;
import snsim.experiment.results.Combination.Scope;
import snsim.experiment.results.Estimate;
import snsim.experiment.results.Figure;
import snsim.experiment.results.Period;
import snsim.experiment.results.PointResult;
import snsim.experiment.results.TimeSeries;

/** The layouts of the CSV files. Users rely on them: columns may be added, but never renamed. */
final class CsvLayouts {
  private CsvLayouts() {}

  private record ClassRow(PointResult point, int phase, Period period, ClassResult result) {
    Estimate get(Figure figure) {
      return figure.scope().ofClass() ? result.get(figure) : period.get(figure);
    }
  }

  private record NodeRow(PointResult point, int node) {}

  private record SliceRow(TimeSeries series, int slice, String className) {}

  /** One row for each point and class. */
  static CsvLayout<?> summary() {
    return figureColumns(
        new CsvLayout<ClassRow>(point -> rowsOf(point, 0, point.measured()))
            .column("status", row -> row.point.status().key()),
        Figure.of(Scope.CLASS, Scope.MACHINE, Scope.POINT, Scope.WINDOW));
  }

  /** One row for each point, phase and class. */
  static CsvLayout<?> phases() {
    CsvLayout<ClassRow> table =
        new CsvLayout<>(
            point ->
                upTo(point.phases().size())
                    .flatMap(phase -> rowsOf(point, phase, point.phases().get(phase))));
    figureColumns(
        table.column("phase", ClassRow::phase), Figure.of(Scope.CLASS, Scope.MACHINE, Scope.PHASE));
    return table.column("settling_time_reason", row -> row.result.whyNoSettlingTime());
  }

  /** One row for each point and node. */
  static CsvLayout<?> nodes() {
    CsvLayout<NodeRow> table =
        new CsvLayout<>(point -> upTo(point.nodes()).map(node -> new NodeRow(point, node)));
    table.column("node", NodeRow::node);
    for (Figure figure : Figure.UTILIZATIONS) {
      table.column(figure.column(), row -> row.point.byNode(figure)[row.node]);
    }
    return table;
  }

  /** One row for each point, slice of time and class. */
  static CsvLayout<?> timeseries() {
    CsvLayout<SliceRow> table = new CsvLayout<>(point -> rowsOf(point.series()));
    table
        .column("from_s", row -> row.series.edgesSeconds()[row.slice])
        .column("to_s", row -> row.series.edgesSeconds()[row.slice + 1])
        .column("class", SliceRow::className);
    Stream.concat(Figure.CLASS_SERIES.stream(), Figure.of(Scope.MACHINE).stream())
        .forEach(
            each ->
                table.column(each.column(), row -> row.series.get(each, row.className)[row.slice]));
    return table;
  }

  private static CsvLayout<?> figureColumns(CsvLayout<ClassRow> table, List<Figure> figures) {
    table
        .column("from_s", row -> row.period.fromSeconds())
        .column("to_s", row -> row.period.toSeconds())
        .column("class", row -> row.result.name());
    for (Figure figure : figures) {
      if (figure == Figure.UNFINISHED) {
        addLaterColumns(table);
      }
      table.column(figure.column(), row -> row.get(figure).mean());
      // The fairness columns were released without intervals, and no column may change its place.
      if (figure.combination.detail == Detail.INTERVAL && figure.scope() != Scope.POINT) {
        table.column(figure.column() + "_ci95", row -> row.get(figure).ci95());
      }
    }
    return table;
  }

  /** These stand apart from their figures, because the columns before them were released first. */
  private static void addLaterColumns(CsvLayout<ClassRow> table) {
    table.column("class_status", row -> row.result.status().key());
    for (Figure figure : List.of(Figure.P50, Figure.P95, Figure.P99)) {
      table.column(figure.column() + "_ci95", row -> row.get(figure).ci95());
    }
  }

  private static Stream<ClassRow> rowsOf(PointResult point, int phase, Period period) {
    return period.classes().stream().map(result -> new ClassRow(point, phase, period, result));
  }

  private static Stream<SliceRow> rowsOf(TimeSeries series) {
    return upTo(series.slices())
        .flatMap(
            slice ->
                series.classes().keySet().stream().map(name -> new SliceRow(series, slice, name)));
  }

  private static Stream<Integer> upTo(int count) {
    return IntStream.range(0, count).boxed();
  }
}
