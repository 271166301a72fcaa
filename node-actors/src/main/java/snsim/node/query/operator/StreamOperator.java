package snsim.node.query.operator;

import java.util.stream.IntStream;
import snsim.node.query.task.Work;

/** Passes tuples on as they come: a projection, a union, or the return of a result. */
final class StreamOperator extends RunningOperator {
  private final double instructionsPerTuple;
  private final long expected;
  private long seen;

  StreamOperator(Instance instance, boolean filters) {
    super(instance);
    instructionsPerTuple = filters ? costs.applyPredicate() + costs.writeTuple() : 0;
    expected =
        IntStream.range(0, instance.planned().inputs().size())
            .mapToLong(input -> instance.intake(input).tuples())
            .sum();
  }

  @Override
  public double startCost() {
    return 0;
  }

  @Override
  protected double endCost() {
    return 0;
  }

  @Override
  protected void consume(int input, long tuples, Work work) {
    seen += tuples;
    charge(tuples * instructionsPerTuple, work);
    advance(seen, expected, work);
  }
}
