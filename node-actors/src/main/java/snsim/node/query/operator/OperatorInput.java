package snsim.node.query.operator;

import org.jspecify.annotations.Nullable;
import snsim.node.query.task.TupleSink;
import snsim.node.query.task.WorkSource;
import snsim.node.query.task.WorkUnit;

/** One input of a running operator. Once closed, it is the source of the work that follows. */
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

  /** The task asks only after {@link #next} has returned false and all work under way is done. */
  @Override
  public boolean isExhausted() {
    return !operator.isSuspended();
  }

  @Override
  public @Nullable WorkSource end() {
    return operator.close(input);
  }
}
