package snsim.node.query.operator;

import snsim.node.query.storage.AccessPath;
import snsim.node.query.storage.FragmentReader;
import snsim.node.query.storage.SequentialAccess;
import snsim.node.query.storage.SortedIdAccess;
import snsim.node.query.storage.UnclusteredAccess;
import snsim.node.query.task.WorkUnit;
import snsim.workload.plan.Algorithm;
import snsim.workload.scenario.IndexKind;

/** Reads a fragment, and passes on the tuples that qualify. */
final class ScanOperator extends RunningOperator {
  private final AccessPath path;
  private final int ioParallelism;
  private final double instructionsPerTuple;
  private final long toExamine;
  private final boolean governed;
  private long examined;

  ScanOperator(InstanceSetup instance, Algorithm.RelationScan scan) {
    super(instance);
    ioParallelism = scan.ioParallelism();
    governed = instance.placed().plan().governed();
    FragmentReader reader = instance.reader(scan.relation());
    long stored = reader.fragment().tuples();
    toExamine = scan.index() == null ? stored : Math.min(stored, instance.output().tuples());
    path = path(reader, scan);
    double sorting = path instanceof SortedIdAccess ? comparisons((double) toExamine) : 0;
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
    // A governor must be able to stop the scan at any page.
    boolean mayRunOn = !governed && work.isAlone();
    long tuples = path.next(work, mayRunOn ? (long) (Math.min(1, quietShare()) * toExamine) : 0);
    examined += tuples;
    charge(tuples * instructionsPerTuple, work);
    advance(examined, toExamine, work);
    return true;
  }

  private AccessPath path(FragmentReader reader, Algorithm.RelationScan scan) {
    if (scan.index() == IndexKind.UNCLUSTERED) {
      return scan.sortTupleIds()
          ? new SortedIdAccess(reader, toExamine, scan.position())
          : new UnclusteredAccess(reader, toExamine, scan.position());
    }
    return new SequentialAccess(
        reader,
        scan.index() == null ? null : reader.fragment().index(IndexKind.CLUSTERED),
        toExamine,
        scan.position(),
        instance.context().scenario().machine().extentPages(),
        scan.disksAtOnce() * instance.tasks().cpuParallelism());
  }
}
