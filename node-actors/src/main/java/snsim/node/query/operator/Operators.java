package snsim.node.query.operator;

import snsim.workload.plan.Method;

/** Says which class runs each of a plan's methods. */
public final class Operators {
  private Operators() {}

  /** Creates an instance of an operator. */
  public static RunningOperator create(Instance instance) {
    Method method = instance.planned().method();
    if (method instanceof Method.Read read) {
      return new ScanOperator(instance, read);
    } else if (method instanceof Method.HashJoin join) {
      return new HashJoinOperator(instance, join);
    } else if (method instanceof Method.MergeJoin join) {
      return new MergeJoinOperator(instance, join);
    } else if (method instanceof Method.IndexJoin join) {
      return new IndexJoinOperator(instance, join);
    } else if (method instanceof Method.MergeSort) {
      return new SortOperator(instance);
    } else if (method instanceof Method.Grouping grouping) {
      return new GroupOperator(instance, grouping);
    } else if (method instanceof Method.Store) {
      return new StoreOperator(instance);
    }
    return new StreamOperator(instance, method instanceof Method.Filter);
  }
}
