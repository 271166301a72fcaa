package snsim.node.query.operator;

import org.jspecify.annotations.Nullable;
import snsim.node.query.task.TupleSink;
import snsim.node.query.task.WorkSource;
import snsim.node.query.task.WorkUnit;

/** One input of a running operator. */
record OperatorInput(RunningOperator operator, int input) implements TupleSink, WorkSource {
  @Override
  public boolean isReady() {
    return operator.isReady(input);
  }

  @Override
  public void accept(long tuples, WorkUnit work) {
    operator.take(input, tuples, work);
  }

  @Override
  public WorkSource close() {
    return this;
  }

  @Override
  public boolean next(WorkUnit work) {
    return !operator.isSuspended() && operator.finishInput(input, work);
  }

  /** The task asks only when no unit is under way and there is no next one. */
  @Override
  public boolean isExhausted() {
    return !operator.isSuspended();
  }

  @Override
  public @Nullable WorkSource end() {
    return operator.close(input);
  }
}
