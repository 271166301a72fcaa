package snsim.experiment.results;

import java.util.List;

/**
 * One run over time, warm-up included, in at most a few hundred slices.
 *
 * @param edgesSeconds slice {@code i} lasts from element {@code i} to element {@code i + 1}
 * @param resources one for each {@link Resource}, in the enum's order
 * @param nodesPerRow how many neighbouring nodes each row of a heat map averages; 1 up to 128 nodes
 */
public record TimeSeries(
    double[] edgesSeconds,
    List<ClassSeries> classes,
    List<ResourceSeries> resources,
    int nodesPerRow) {
  /** The series of a point that measured nothing. */
  public static final TimeSeries NONE = new TimeSeries(new double[] {0}, List.of(), List.of(), 1);

  /**
   * One class, slice by slice.
   *
   * @param responseSeconds the mean of the requests that completed; NaN where none did
   * @param inFlight at the slice's end
   */
  public record ClassSeries(
      String name,
      double[] responseSeconds,
      double[] throughput,
      long[] inFlight,
      double[] diskBytesPerSecond,
      double[] networkBytesPerSecond) {}

  /**
   * One resource, slice by slice.
   *
   * @param utilization the fraction of the whole machine
   * @param percentByRow the heat map, from 0 to 100, indexed by row and then by slice
   */
  public record ResourceSeries(Resource resource, double[] utilization, byte[][] percentByRow) {}

  /** Returns the number of slices. */
  public int slices() {
    return edgesSeconds.length - 1;
  }
}
