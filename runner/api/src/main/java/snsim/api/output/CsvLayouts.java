package snsim.api.output;

import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import snsim.experiment.results.Activity;
import snsim.experiment.results.ClassResult;
import snsim.experiment.results.Estimate;
import snsim.experiment.results.Fairness;
import snsim.experiment.results.Figure;
import snsim.experiment.results.NodeResult;
import snsim.experiment.results.Period;
import snsim.experiment.results.PointResult;
import snsim.experiment.results.Resource;
import snsim.experiment.results.TimeSeries;

/** The layouts of the CSV files. Users rely on them: columns may be added, but never renamed. */
final class CsvLayouts {
  private CsvLayouts() {}

  private record ClassRow(PointResult point, int phase, Period period, ClassResult result) {}

  private record SliceRow(TimeSeries series, int slice, TimeSeries.ClassSeries ofClass) {}

  /** One row for each point and class. */
  static CsvLayout<?> summary() {
    CsvLayout<ClassRow> table = new CsvLayout<>(point -> rowsOf(point, 0, point.measured()));
    classColumns(table.column("status", row -> row.point.status().key()));
    return table
        .column("fairness", row -> fairness(row, Fairness::deviation))
        .column("mean_change", row -> fairness(row, Fairness::meanChange));
  }

  /** One row for each point, phase and class. */
  static CsvLayout<?> phases() {
    CsvLayout<ClassRow> table =
        new CsvLayout<>(
            point ->
                IntStream.range(0, point.phases().size())
                    .boxed()
                    .flatMap(phase -> rowsOf(point, phase, point.phases().get(phase))));
    classColumns(table.column("phase", ClassRow::phase));
    return table;
  }

  /** One row for each point and node. */
  static CsvLayout<?> nodes() {
    CsvLayout<NodeResult> table = new CsvLayout<>(point -> point.nodes().stream());
    table.column("node", NodeResult::node);
    for (Resource resource : Resource.values()) {
      table.column(utilization(resource), node -> node.utilization(resource));
    }
    return table;
  }

  /** One row for each point, slice of time and class. */
  static CsvLayout<?> timeseries() {
    CsvLayout<SliceRow> table = new CsvLayout<>(point -> rowsOf(point.series()));
    table
        .column("from_s", row -> row.series.edgesSeconds()[row.slice])
        .column("to_s", row -> row.series.edgesSeconds()[row.slice + 1])
        .column("class", row -> row.ofClass.name())
        .column("response_time_s", row -> row.ofClass.responseSeconds()[row.slice])
        .column("throughput_per_s", row -> row.ofClass.throughput()[row.slice])
        .column("in_flight", row -> row.ofClass.inFlight()[row.slice])
        .column("disk_bytes_per_s", row -> row.ofClass.diskBytesPerSecond()[row.slice])
        .column("network_bytes_per_s", row -> row.ofClass.networkBytesPerSecond()[row.slice]);
    for (Resource resource : Resource.values()) {
      table.column(
          utilization(resource),
          row -> row.series.resources().get(resource.ordinal()).utilization()[row.slice]);
    }
    return table;
  }

  private static void classColumns(CsvLayout<ClassRow> table) {
    table
        .column("from_s", row -> row.period.fromSeconds())
        .column("to_s", row -> row.period.toSeconds())
        .column("class", row -> row.result.name())
        .column("arrived", row -> row.result.counts().arrived())
        .column("completed", row -> row.result.counts().completed())
        .column("cancelled", row -> row.result.counts().cancelled())
        .column("in_flight", row -> row.result.counts().inFlight())
        .column("deadlocks", row -> row.result.counts().deadlocks())
        .column("samples", row -> row.result.samples());
    estimateColumns(table, "response_time_s", row -> row.result.responseTime().estimate());
    table
        .column("response_time_s_p50", row -> row.result.responseTime().p50())
        .column("response_time_s_p95", row -> row.result.responseTime().p95())
        .column("response_time_s_p99", row -> row.result.responseTime().p99());
    estimateColumns(table, "throughput_per_s", row -> row.result.throughput());
    for (Figure figure : Figure.values()) {
      table.column(figure.key(), row -> row.result.figures().get(figure));
    }
    for (Activity activity : Activity.values()) {
      table.column(activity.key() + "_s", row -> row.result.timeSpent().get(activity));
    }
    for (Resource resource : Resource.values()) {
      estimateColumns(table, utilization(resource), row -> row.period.utilization(resource));
    }
  }

  private static void estimateColumns(
      CsvLayout<ClassRow> table, String name, Function<ClassRow, Estimate> estimate) {
    table
        .column(name, row -> estimate.apply(row).mean())
        .column(name + "_ci95", row -> estimate.apply(row).ci95());
  }

  private static Stream<ClassRow> rowsOf(PointResult point, int phase, Period period) {
    return period.classes().stream().map(result -> new ClassRow(point, phase, period, result));
  }

  private static Stream<SliceRow> rowsOf(TimeSeries series) {
    return IntStream.range(0, series.slices())
        .boxed()
        .flatMap(slice -> series.classes().stream().map(each -> new SliceRow(series, slice, each)));
  }

  private static @Nullable Double fairness(ClassRow row, Function<Fairness, Estimate> part) {
    Fairness fairness = row.point.fairness();
    return fairness == null ? null : part.apply(fairness).mean();
  }

  private static String utilization(Resource resource) {
    return resource.key() + "_utilization";
  }
}
