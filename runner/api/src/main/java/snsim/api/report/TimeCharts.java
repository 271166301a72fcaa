package snsim.api.report;

import java.util.ArrayList;
import java.util.List;
import snsim.api.report.chart.Axis;
import snsim.api.report.chart.Chart;
import snsim.api.report.chart.Curve;
import snsim.api.report.chart.Curve.CurvePoint;
import snsim.api.report.chart.Curve.Style;
import snsim.api.report.chart.HeatMap;
import snsim.api.report.chart.LineChart;
import snsim.api.report.chart.VerticalMarker;
import snsim.experiment.results.Status;
import snsim.experiment.results.TimeSeries.ClassSeries;
import snsim.experiment.results.TimeSeries.ResourceSeries;
import snsim.kernel.Time;
import snsim.workload.reader.Shift;

/** One point's first replication over simulated time, with the warm-up and the shifts marked. */
final class TimeCharts {
  private static final Axis TIME = Axis.of("Simulated time (s)", Axis.Kind.TIGHT);

  private final ReportedPoint outcome;
  private final double[] edges;
  private final List<VerticalMarker> marks = new ArrayList<>();

  TimeCharts(ReportedPoint outcome) {
    this.outcome = outcome;
    edges = outcome.result().series().edgesSeconds();
    int number = 0;
    for (Shift shift : outcome.point().shifts()) {
      marks.add(new VerticalMarker(Time.seconds((double) shift.atNanos()), "shift " + ++number));
    }
    double warmup = outcome.result().measured().fromSeconds();
    int earlier = 0;
    while (earlier < marks.size() && marks.get(earlier).x() <= warmup) {
      earlier++;
    }
    if (warmup > 0) {
      marks.add(earlier, new VerticalMarker(warmup, "warm-up ends"));
    }
  }

  /** Returns the response times, or for a saturated point, which has none, the backlog. */
  Chart responseOrBacklog() {
    boolean saturated = outcome.result().status() == Status.SATURATED;
    List<ClassSeries> classes = outcome.result().series().classes();
    double greatest = 0;
    for (ClassSeries each : classes) {
      for (double seconds : each.responseSeconds()) {
        greatest = seconds > greatest ? seconds : greatest;
      }
    }
    ChartUnit unit = ChartUnit.fitting(greatest);
    List<Curve> curves = new ArrayList<>();
    for (ClassSeries each : classes) {
      double[] values = new double[each.inFlight().length];
      for (int i = 0; i < values.length; i++) {
        values[i] = saturated ? each.inFlight()[i] : each.responseSeconds()[i] * unit.perSecond();
      }
      curves.add(curve(each.name(), curves.size(), values));
    }
    return saturated
        ? chart("Backlog over time", Axis.linear("Requests in flight"), curves)
        : chart(
            "Response time over time",
            Axis.of(unit.label("Mean response time"), Axis.Kind.AUTOMATIC),
            curves);
  }

  Chart throughput() {
    List<Curve> curves = new ArrayList<>();
    for (ClassSeries each : outcome.result().series().classes()) {
      curves.add(curve(each.name(), curves.size(), each.throughput()));
    }
    return chart(
        "Throughput over time", Axis.of("Completed a second", Axis.Kind.AUTOMATIC), curves);
  }

  /** Whether any bytes went to or from a disk, or over the network. */
  boolean movedData() {
    for (double megabytes : megabytesPerSecond(true, true)) {
      if (megabytes > 0) {
        return true;
      }
    }
    return false;
  }

  Chart bandwidth() {
    return chart(
        "I/O and network bandwidth over time",
        Axis.linear("Whole machine (MB/s)"),
        List.of(
            curve("disk I/O", 1, megabytesPerSecond(true, false)),
            curve("network", 2, megabytesPerSecond(false, true))));
  }

  Chart heatMap(ResourceSeries resource, int resolution) {
    int slices = edges.length - 1;
    double[][] levels = new double[resource.percentByRow().length][slices];
    int slice = 0;
    for (int column = 0; column < slices; column++) {
      // Slices may differ in length, and a heat map's columns do not.
      double middle = edges[0] + (edges[slices] - edges[0]) * (column + 0.5) / slices;
      while (edges[slice + 1] < middle) {
        slice++;
      }
      for (int row = 0; row < levels.length; row++) {
        levels[row][column] = resource.percentByRow()[row][slice] / 100.0;
      }
    }
    String title = Labels.of(resource.resource()) + " utilization by node";
    int nodes = outcome.result().nodes().size();
    return new HeatMap(title, nodes, edges[0], edges[slices], levels, marks, resolution);
  }

  private double[] megabytesPerSecond(boolean disks, boolean network) {
    double[] sums = new double[edges.length - 1];
    for (ClassSeries each : outcome.result().series().classes()) {
      for (int i = 0; i < sums.length; i++) {
        sums[i] += disks ? each.diskBytesPerSecond()[i] / 1e6 : 0;
        sums[i] += network ? each.networkBytesPerSecond()[i] / 1e6 : 0;
      }
    }
    return sums;
  }

  private Chart chart(String title, Axis axis, List<Curve> curves) {
    return new LineChart(title, TIME, axis, curves, marks);
  }

  private Curve curve(String name, int colour, double[] values) {
    List<CurvePoint> points = new ArrayList<>(List.of(CurvePoint.of(edges[0], Double.NaN)));
    for (int i = 0; i < values.length; i++) {
      if (!Double.isNaN(values[i])) {
        points.add(CurvePoint.of((edges[i] + edges[i + 1]) / 2, values[i]));
      }
    }
    points.add(CurvePoint.of(edges[values.length], Double.NaN));
    return new Curve(name, Style.TRACE, colour, points);
  }
}
