package snsim.experiment.totals;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import snsim.experiment.results.Combination.Scope;
import snsim.experiment.results.Figure;
import snsim.experiment.results.TimeSeries;
import snsim.kernel.Time;

/**
 * Lays a run's totals out as series over time.
 *
 * @param edges at least one
 */
public record TimeSlices(List<CumulativeTotals> edges) {
  private static final int MOST_ROWS = 128;

  /** Returns the figures of each slice. */
  public TimeSeries series(List<String> classNames) {
    List<IntervalTotals> slices =
        IntStream.range(1, edges.size())
            .mapToObj(i -> edges.get(i).since(edges.get(i - 1)))
            .toList();
    Map<String, Map<Figure, double[]>> classes = new LinkedHashMap<>();
    classNames.forEach(
        name -> classes.put(name, series(slices, Figure.CLASS_SERIES, classes.size())));
    Map<Figure, byte[][]> heatMaps = new EnumMap<>(Figure.class);
    Figure.UTILIZATIONS.forEach(figure -> heatMaps.put(figure, heatMap(figure)));
    return new TimeSeries(
        edges.stream().mapToDouble(edge -> Time.seconds(edge.timeNanos())).toArray(),
        classes,
        series(slices, Figure.of(Scope.MACHINE), IntervalTotals.NO_CLASS),
        heatMaps);
  }

  /** Returns each node's utilizations from the first edge to the last; none without a slice. */
  public Map<Figure, double[]> byNode() {
    Map<Figure, double[]> byNode = new EnumMap<>(Figure.class);
    CumulativeTotals last = edges.get(edges.size() - 1);
    for (Figure figure : edges.size() < 2 ? List.<Figure>of() : Figure.UTILIZATIONS) {
      double[] values = new double[last.machine().nodes()];
      Arrays.setAll(values, node -> last.utilization(edges.get(0), figure, node, node + 1));
      byNode.put(figure, values);
    }
    return byNode;
  }

  private static Map<Figure, double[]> series(
      List<IntervalTotals> slices, List<Figure> figures, int workloadClass) {
    Map<Figure, double[]> series = new EnumMap<>(Figure.class);
    for (Figure figure : figures) {
      series.put(
          figure,
          slices.stream().mapToDouble(slice -> slice.value(figure, workloadClass)).toArray());
    }
    return series;
  }

  private byte[][] heatMap(Figure figure) {
    int nodes = edges.get(0).machine().nodes();
    int nodesPerRow = (nodes + MOST_ROWS - 1) / MOST_ROWS;
    byte[][] percent = new byte[(nodes + nodesPerRow - 1) / nodesPerRow][edges.size() - 1];
    for (int row = 0; row < percent.length; row++) {
      int from = row * nodesPerRow;
      int to = Math.min(nodes, from + nodesPerRow);
      for (int slice = 0; slice < percent[row].length; slice++) {
        double utilization = edges.get(slice + 1).utilization(edges.get(slice), figure, from, to);
        percent[row][slice] = (byte) Math.round(100 * utilization);
      }
    }
    return percent;
  }
}
