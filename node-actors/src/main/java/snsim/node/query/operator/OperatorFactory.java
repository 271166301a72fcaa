package snsim.node.query.operator;

import snsim.workload.plan.Algorithm;

/** Says which class runs each of a plan's methods. */
public final class OperatorFactory {
  private OperatorFactory() {}

  /** Creates an instance of an operator. */
  public static RunningOperator create(InstanceSetup instance) {
    Algorithm method = instance.planned().method();
    if (method instanceof Algorithm.RelationScan read) {
      return new ScanOperator(instance, read);
    } else if (method instanceof Algorithm.HashJoin join) {
      return new HashJoinOperator(instance, join);
    } else if (method instanceof Algorithm.MergeJoin join) {
      return new MergeJoinOperator(instance, join);
    } else if (method instanceof Algorithm.IndexJoin join) {
      return new IndexJoinOperator(instance, join);
    } else if (method instanceof Algorithm.MergeSort) {
      return new SortOperator(instance);
    } else if (method instanceof Algorithm.Grouping grouping) {
      return new GroupOperator(instance, grouping);
    } else if (method instanceof Algorithm.Store) {
      return new StoreOperator(instance);
    }
    return new StreamOperator(instance, method instanceof Algorithm.Filter);
  }
}
