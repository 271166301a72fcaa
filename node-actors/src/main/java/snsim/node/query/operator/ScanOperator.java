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

  ScanOperator(InstanceSetup instance, Algorithm.RelationScan scan) {
    super(instance);
    ioParallelism = scan.ioParallelism();
    path = path(instance, scan);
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

  private static AccessPath path(InstanceSetup instance, Algorithm.RelationScan scan) {
    FragmentReader reader = instance.reader(scan.relation());
    Fragment fragment = reader.fragment();
    long selected = Math.min(fragment.tuples(), instance.output().tuples());
    if (scan.index() == IndexKind.UNCLUSTERED) {
      return scan.sortTupleIds()
          ? new SortedIdAccess(reader, selected, scan.position())
          : new UnclusteredAccess(reader, selected, scan.position());
    }
    boolean whole = scan.index() == null;
    return new SequentialAccess(
        reader,
        whole ? null : fragment.index(IndexKind.CLUSTERED),
        whole ? fragment.tuples() : selected,
        scan.position(),
        instance.context().scenario().machine().extentPages(),
        scan.disksAtOnce() * instance.tasks().cpuParallelism());
  }
}
