package snsim.node.query.placement;

import java.util.Arrays;
import java.util.List;
import snsim.control.protocol.OperatorPlacement;
import snsim.workload.catalog.Catalog;
import snsim.workload.catalog.Fragment;
import snsim.workload.plan.Algorithm;
import snsim.workload.plan.PlanEdge;
import snsim.workload.plan.PlanOperator;

/**
 * Divides one operator's input and output among its instances, in whole tuples that add up to the
 * plan's totals at any degree.
 */
record TupleDivision(PlanOperator operator, List<PlacedOperator> earlier, Catalog catalog) {

  PlacedOperator over(OperatorPlacement placement) {
    int[] nodes = placement.nodes();
    List<PlacedInput> inputs = operator.inputs().stream().map(edge -> input(edge, nodes)).toList();
    return new PlacedOperator(
        nodes, placement.minPages(), placement.maxPages(), inputs, output(inputs, nodes.length));
  }

  private PlacedInput input(PlanEdge edge, int[] nodes) {
    PlacedOperator producer = earlier.get(edge.producer());
    if (edge.flow() == PlanEdge.Flow.LOCAL && Arrays.equals(nodes, producer.nodes())) {
      return new PlacedInput(PlanEdge.Flow.LOCAL, new double[0], producer.output());
    }
    PlanEdge.Flow flow = edge.flow() == PlanEdge.Flow.LOCAL ? PlanEdge.Flow.HASH : edge.flow();
    boolean skewed = flow == PlanEdge.Flow.HASH && operator.skew().exponent() > 0;
    long[] intake = new long[nodes.length];
    PlacedInput input =
        new PlacedInput(flow, skewed ? zipfBounds(nodes.length) : new double[0], intake);
    if (flow == PlanEdge.Flow.BROADCAST) {
      Arrays.fill(intake, producer.totalOutput());
    } else if (skewed) {
      for (int sender = 0; sender < producer.nodes().length; sender++) {
        long[] shares = input.sharesOf(sender, producer.output());
        Arrays.setAll(intake, i -> intake[i] + shares[i]);
      }
    } else {
      PlacedInput.deal(0, producer.totalOutput(), intake);
    }
    return input;
  }

  private double[] zipfBounds(int degree) {
    double[] bounds = new double[degree];
    double sum = 0;
    for (int i = 0; i < degree; i++) {
      int rank = Math.floorMod(i - operator.skew().hottest(degree), degree) + 1;
      sum += StrictMath.pow(rank, -operator.skew().exponent());
      bounds[i] = sum;
    }
    for (int i = 0; i < degree; i++) {
      bounds[i] /= sum;
    }
    return bounds;
  }

  /** An instance's output is in proportion to its fragment, or to its last input not broadcast. */
  private long[] output(List<PlacedInput> inputs, int degree) {
    double[] weights = new double[degree];
    if (operator.algorithm() instanceof Algorithm.RelationScan read) {
      List<Fragment> fragments = catalog.relation(read.relation()).fragments();
      Arrays.setAll(weights, i -> (double) fragments.get(i).tuples());
    }
    for (PlacedInput input : inputs) {
      if (input.flow() != PlanEdge.Flow.BROADCAST) {
        double kept = operator.algorithm().joins() ? 0 : 1;
        Arrays.setAll(weights, i -> kept * weights[i] + input.intake()[i]);
      }
    }
    if (operator.algorithm() instanceof Algorithm.Grouping grouping && grouping.partial()) {
      long total = Arrays.stream(inputs.get(0).intake()).sum();
      Arrays.setAll(weights, i -> grouping.groupsIn(weights[i] / Math.max(1, total), total));
      return apportion(Math.round(Arrays.stream(weights).sum()), weights);
    }
    if (Arrays.stream(weights).sum() == 0) {
      Arrays.fill(weights, 1);
    }
    weights[operator.skew().hottest(degree)] *= operator.skew().product();
    return apportion(operator.output().tuples(), weights);
  }

  private static long[] apportion(long total, double[] weights) {
    long[] parts = new long[weights.length];
    double scale = total == 0 ? 0 : total / Arrays.stream(weights).sum();
    double cumulative = 0;
    long before = 0;
    for (int i = 0; i < parts.length; i++) {
      cumulative += weights[i];
      long upTo = i == parts.length - 1 ? total : Math.min(total, Math.round(cumulative * scale));
      parts[i] = upTo - before;
      before = upTo;
    }
    return parts;
  }
}
