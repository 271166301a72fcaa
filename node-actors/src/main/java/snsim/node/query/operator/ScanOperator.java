package snsim.node.query.operator;

import snsim.node.query.storage.AccessPath;
import snsim.node.query.storage.FragmentReader;
import snsim.node.query.storage.SequentialAccess;
import snsim.node.query.storage.SortedIdAccess;
import snsim.node.query.storage.UnclusteredAccess;
import snsim.node.query.task.WorkUnit;
import snsim.workload.catalog.Fragment;
import snsim.workload.plan.Algorithm;
import snsim.workload.scenario.IndexKind;

/** Reads a fragment, and passes on the tuples that qualify. */
final class ScanOperator extends RunningOperator {
  private final AccessPath path;
  private final int ioParallelism;
  private final double instructionsPerTuple;
  private long examined;

  ScanOperator(InstanceSetup instance, Algorithm.RelationScan read) {
    super(instance);
    ioParallelism = read.ioParallelism();
    path = path(instance, read);
    double sorting = path instanceof SortedIdAccess ? comparisons((double) path.tuples()) : 0;
    instructionsPerTuple = costs.readTuple() + costs.applyPredicate() + sorting;
  }

  @Override
  public int ownReads() {
    return ioParallelism;
  }

  @Override
  public double startCost() {
    return costs.startScan();
  }

  @Override
  protected double endCost() {
    return costs.endScan();
  }

  @Override
  protected void consume(int input, long tuples, WorkUnit work) {
    throw new IllegalStateException("a scan has no input");
  }

  @Override
  protected boolean produce(WorkUnit work) {
    if (!path.hasNext()) {
      return false;
    }
    long tuples = path.next(work);
    examined += tuples;
    charge(tuples * instructionsPerTuple, work);
    advance(examined, path.tuples(), work);
    return true;
  }

  private static AccessPath path(InstanceSetup instance, Algorithm.RelationScan read) {
    FragmentReader reader = instance.reader(read.relation());
    Fragment fragment = reader.fragment();
    long selected = Math.min(fragment.tuples(), instance.output().tuples());
    if (read.index() == IndexKind.UNCLUSTERED) {
      return read.sortTupleIds()
          ? new SortedIdAccess(reader, selected, read.position())
          : new UnclusteredAccess(reader, selected, read.position());
    }
    boolean whole = read.index() == null;
    return new SequentialAccess(
        reader,
        whole ? null : fragment.index(IndexKind.CLUSTERED),
        whole ? fragment.tuples() : selected,
        read.position(),
        instance.context().scenario().machine().extentPages(),
        read.disksAtOnce() * instance.tasks().cpuParallelism());
  }
}
