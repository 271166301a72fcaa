package snsim.node.query.operator;

import java.util.stream.IntStream;
import snsim.node.query.task.WorkUnit;

/** Passes tuples on as they come: a projection, a union, or the return of a result. */
final class StreamOperator extends RunningOperator {
  private final boolean filters;
  private final long expected;
  private long seen;

  StreamOperator(InstanceSetup instance, boolean filters) {
    super(instance);
    this.filters = filters;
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
  protected void consume(int input, long tuples, WorkUnit work) {
    seen += tuples;
    if (filters) {
      double kept = (double) instance.output().tuples() / expected;
      charge(tuples * (costs.applyPredicate() + kept * costs.writeTuple()), work);
    }
    advance(seen, expected, work);
  }
}
