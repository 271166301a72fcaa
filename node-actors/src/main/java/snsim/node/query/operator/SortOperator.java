package snsim.node.query.operator;

import org.jspecify.annotations.Nullable;
import snsim.node.query.task.WorkUnit;

/** Takes in its whole input, and then yields it in order. */
final class SortOperator extends RunningOperator {
  private @Nullable ExternalSort sort;

  SortOperator(InstanceSetup instance) {
    super(instance);
  }

  @Override
  protected boolean accepts(int input) {
    return true;
  }

  @Override
  protected void consume(int input, long tuples, WorkUnit work) {
    if (sort == null) {
      sort = new ExternalSort(this, instance.intake(0), memoryPages());
    }
    sort.add(tuples, work);
  }

  @Override
  protected boolean finishInput(int input, WorkUnit work) {
    return sort != null && sort.merge(work);
  }

  @Override
  protected boolean produce(WorkUnit work) {
    if (sort == null || sort.progress() == 1) {
      return false;
    }
    sort.readUnit(work);
    advance(sort.progress(), work);
    return true;
  }
}
