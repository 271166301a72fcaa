package snsim.node.query.operator;

import snsim.workload.plan.Algorithm;

/** Says which class runs each algorithm of a plan. */
public record OperatorFactory(InstanceSetup instance)
    implements Algorithm.AlgorithmVisitor<RunningOperator> {

  /** Creates an instance of an operator. */
  public static RunningOperator create(InstanceSetup instance) {
    return instance.planned().algorithm().accept(new OperatorFactory(instance));
  }

  @Override
  public RunningOperator relationScan(Algorithm.RelationScan algorithm) {
    return new ScanOperator(instance, algorithm);
  }

  @Override
  public RunningOperator hashJoin(Algorithm.HashJoin algorithm) {
    return new HashJoinOperator(instance, algorithm);
  }

  @Override
  public RunningOperator mergeJoin(Algorithm.MergeJoin algorithm) {
    return new MergeJoinOperator(instance, algorithm);
  }

  @Override
  public RunningOperator indexJoin(Algorithm.IndexJoin algorithm) {
    return new IndexJoinOperator(instance, algorithm);
  }

  @Override
  public RunningOperator mergeSort(Algorithm.MergeSort algorithm) {
    return new SortOperator(instance);
  }

  @Override
  public RunningOperator grouping(Algorithm.Grouping algorithm) {
    return new GroupOperator(instance, algorithm);
  }

  @Override
  public RunningOperator filter(Algorithm.Filter algorithm) {
    return new StreamOperator(instance, true);
  }

  @Override
  public RunningOperator pass(Algorithm.Pass algorithm) {
    return new StreamOperator(instance, false);
  }

  @Override
  public RunningOperator store(Algorithm.Store algorithm) {
    return new StoreOperator(instance);
  }
}
