package snsim.node.query.operator;

import org.jspecify.annotations.Nullable;
import snsim.node.query.task.Sink;
import snsim.node.query.task.Source;
import snsim.node.query.task.Work;

/** One input of a running operator. */
record OperatorInput(RunningOperator operator, int input) implements Sink {
  @Override
  public boolean isReady() {
    return operator.isReady(input);
  }

  @Override
  public void accept(long tuples, Work work) {
    operator.take(input, tuples, work);
  }

  @Override
  public Source end() {
    return new Source() {
      @Override
      public boolean next(Work work) {
        return !operator.isSuspended() && operator.finishInput(input, work);
      }

      /** The task asks only when no unit is under way and there is no next one. */
      @Override
      public boolean isExhausted() {
        return !operator.isSuspended();
      }

      @Override
      public @Nullable Source end() {
        return operator.close(input);
      }
    };
  }
}
