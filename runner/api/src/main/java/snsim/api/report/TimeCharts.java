package snsim.api.report;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import snsim.api.report.chart.Axis;
import snsim.api.report.chart.Chart;
import snsim.api.report.chart.Curve;
import snsim.api.report.chart.Curve.CurvePoint;
import snsim.api.report.chart.Curve.Style;
import snsim.api.report.chart.HeatMap;
import snsim.api.report.chart.LineChart;
import snsim.api.report.chart.VerticalMarker;
import snsim.experiment.results.ClassResult;
import snsim.experiment.results.Figure;
import snsim.experiment.results.Status;
import snsim.experiment.results.TimeSeries;
import snsim.kernel.Time;
import snsim.workload.reader.Shift;

/** One point's first replication over simulated time, with the warm-up and the shifts marked. */
final class TimeCharts {
  private static final Axis TIME = Axis.of("Simulated time (s)", Axis.Spacing.TIGHT);

  private final ReportedPoint point;
  private final TimeSeries series;
  private final double[] edges;
  private final List<VerticalMarker> markers = new ArrayList<>();

  TimeCharts(ReportedPoint point) {
    this.point = point;
    series = point.result().series();
    edges = series.edgesSeconds();
    int number = 0;
    for (Shift shift : point.sweepPoint().shifts()) {
      String label = shift.written() ? "shift " + ++number : "ramp ends";
      markers.add(new VerticalMarker(Time.seconds((double) shift.atNanos()), label));
    }
    double warmup = point.result().measured().fromSeconds();
    int earlier = 0;
    while (earlier < markers.size() && markers.get(earlier).x() <= warmup) {
      earlier++;
    }
    if (warmup > 0) {
      markers.add(earlier, new VerticalMarker(warmup, "warm-up ends"));
    }
  }

  Chart backlog() {
    return byClass("Backlog over time", Axis.linear("Requests in flight"), Figure.IN_FLIGHT, 1);
  }

  Chart responseTime() {
    ChartUnit unit =
        ChartUnit.fitting(
            classesWith(Figure.RESPONSE_TIME).stream()
                .flatMapToDouble(name -> Arrays.stream(series.get(Figure.RESPONSE_TIME, name))));
    Axis axis = Axis.of(unit.label("Mean response time"), Axis.Spacing.AUTOMATIC);
    return byClass("Response time over time", axis, Figure.RESPONSE_TIME, unit.perSecond());
  }

  Chart throughput() {
    Axis axis = Axis.of("Completed a second", Axis.Spacing.AUTOMATIC);
    return byClass("Throughput over time", axis, Figure.THROUGHPUT, 1);
  }

  /** Whether any bytes went to or from a disk, or over the network. */
  boolean movedData() {
    return Stream.of(Figure.DISK_BANDWIDTH, Figure.NETWORK_BANDWIDTH)
        .flatMapToDouble(figure -> Arrays.stream(megabytesPerSecond(figure)))
        .anyMatch(megabytes -> megabytes > 0);
  }

  Chart bandwidth() {
    Curve disk = curve("disk I/O", 1, megabytesPerSecond(Figure.DISK_BANDWIDTH), 1);
    Curve network = curve("network", 2, megabytesPerSecond(Figure.NETWORK_BANDWIDTH), 1);
    List<Curve> curves = List.of(disk, network);
    Axis axis = Axis.linear("Whole machine (MB/s)");
    return new LineChart("I/O and network bandwidth over time", TIME, axis, curves, markers);
  }

  Chart heatMap(Figure utilization, int resolution) {
    byte[][] percent = requireNonNull(series.heatMaps().get(utilization));
    int slices = edges.length - 1;
    double[][] levels = new double[percent.length][slices];
    int slice = 0;
    for (int column = 0; column < slices; column++) {
      // Slices may differ in length, and a heat map's columns do not.
      double middle = edges[0] + (edges[slices] - edges[0]) * (column + 0.5) / slices;
      while (edges[slice + 1] < middle) {
        slice++;
      }
      for (int row = 0; row < levels.length; row++) {
        levels[row][column] = percent[row][slice] / 100.0;
      }
    }
    String title = Labels.of(utilization) + " utilization by node";
    int nodes = point.result().nodes();
    return new HeatMap(title, nodes, edges[0], edges[slices], levels, markers, resolution);
  }

  private double[] megabytesPerSecond(Figure bandwidth) {
    double[] sums = new double[series.slices()];
    for (String name : series.classes().keySet()) {
      double[] bytes = series.get(bandwidth, name);
      Arrays.setAll(sums, slice -> sums[slice] + bytes[slice] / 1e6);
    }
    return sums;
  }

  private Chart byClass(String title, Axis axis, Figure figure, double factor) {
    List<Curve> curves = new ArrayList<>();
    List<String> all = List.copyOf(series.classes().keySet());
    for (String name : classesWith(figure)) {
      curves.add(curve(name, all.indexOf(name), series.get(figure, name), factor));
    }
    return new LineChart(title, TIME, axis, curves, markers);
  }

  /** A saturated class has no response time, because it would only tell how long the run was. */
  private List<String> classesWith(Figure figure) {
    return point.result().measured().classes().stream()
        .filter(each -> figure != Figure.RESPONSE_TIME || each.status() != Status.SATURATED)
        .map(ClassResult::name)
        .toList();
  }

  /** A point without a value at each end makes the time axis span the whole run. */
  private Curve curve(String name, int colour, double[] values, double factor) {
    List<CurvePoint> points = new ArrayList<>(List.of(CurvePoint.of(edges[0], Double.NaN)));
    points.addAll(CurvePoint.overTime(edges, values, factor));
    points.add(CurvePoint.of(edges[values.length], Double.NaN));
    return new Curve(name, Style.TRACE, colour, points);
  }
}
