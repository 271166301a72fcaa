package snsim.experiment.results;

import java.util.Map;

/**
 * One run over time, warm-up included, in at most a few hundred slices. Each figure has a value for
 * each slice, which is NaN where the slice has no samples.
 *
 * @param edgesSeconds slice {@code i} lasts from element {@code i} to element {@code i + 1}
 * @param classes by the class's name, in the scenario's order
 * @param heatMaps utilizations in percent, by row and then by slice. A row is one node, or on a
 *     machine of over 128 nodes the mean of a few neighbours.
 */
public record TimeSeries(
    double[] edgesSeconds,
    Map<String, Map<Figure, double[]>> classes,
    Map<Figure, double[]> machine,
    Map<Figure, byte[][]> heatMaps) {
  /** The series of a point that measured nothing. */
  public static final TimeSeries NONE =
      new TimeSeries(new double[] {0}, Map.of(), Map.of(), Map.of());

  /** Returns the number of slices. */
  public int slices() {
    return edgesSeconds.length - 1;
  }

  /** Returns a figure of the named class, or of the machine if the figure belongs to no class. */
  public double[] get(Figure figure, String className) {
    double[] values =
        machine.getOrDefault(figure, classes.getOrDefault(className, Map.of()).get(figure));
    if (values == null) {
      throw new IllegalArgumentException("there is no class " + className);
    }
    return values;
  }
}
