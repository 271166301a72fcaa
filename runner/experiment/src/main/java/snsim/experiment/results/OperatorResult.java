package snsim.experiment.results;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import snsim.node.query.profile.OperatorProfile;

/**
 * What one operator of a query did: in one query, or as the mean of many.
 *
 * @param inputs the places, in the plan's list, of the operators that feed it
 * @param values one for each {@link OperatorFigure}, in the enum's order
 */
public record OperatorResult(String label, List<Integer> inputs, double... values) {
  /** Reads an operator of one query. */
  public static OperatorResult of(OperatorProfile operator, long queryStartNanos) {
    double[] values =
        Stream.of(OperatorFigure.values())
            .mapToDouble(each -> each.of(operator, queryStartNanos))
            .toArray();
    return new OperatorResult(
        operator.label(), Arrays.stream(operator.inputs()).boxed().toList(), values);
  }

  /** Returns one of the operator's figures. */
  public double get(OperatorFigure figure) {
    return values[figure.ordinal()];
  }

  /** Returns the weighted mean of this and another, which has the given share of the weight. */
  OperatorResult blend(OperatorResult other, double share) {
    double[] means = new double[values.length];
    Arrays.setAll(means, i -> values[i] + share * (other.values[i] - values[i]));
    return new OperatorResult(label, inputs, means);
  }
}
