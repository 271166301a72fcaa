package snsim.kernel.engine;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;

/**
 * Which partition runs each node. A partition may be empty.
 *
 * @param owners the partition of each node
 */
public record Partitioning(int partitions, int[] owners) {
  /** Assigns nodes round-robin, which spreads every group of similar nodes evenly. */
  public static Partitioning interleaved(int nodes, int partitions) {
    int[] owners = new int[nodes];
    Arrays.setAll(owners, node -> node % partitions);
    return new Partitioning(partitions, owners);
  }

  /** Gives each node, heaviest first, to the partition with the least expected load so far. */
  public static Partitioning balanced(double[] nodeLoads, int partitions) {
    int[] owners = new int[nodeLoads.length];
    double[] loads = new double[partitions];
    IntStream.range(0, nodeLoads.length)
        .boxed()
        .sorted(Comparator.comparingDouble(node -> -nodeLoads[node]))
        .forEachOrdered(
            node -> {
              int lightest = 0;
              for (int partition = 1; partition < partitions; partition++) {
                lightest = loads[partition] < loads[lightest] ? partition : lightest;
              }
              owners[node] = lightest;
              loads[lightest] += nodeLoads[node];
            });
    return new Partitioning(partitions, owners);
  }
}
