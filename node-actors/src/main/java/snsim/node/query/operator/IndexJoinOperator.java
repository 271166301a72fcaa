package snsim.node.query.operator;

import snsim.kernel.Hashing;
import snsim.kernel.RoundingCarry;
import snsim.kernel.random.RandomStream;
import snsim.node.query.storage.FragmentReader;
import snsim.node.query.storage.UnclusteredAccess;
import snsim.node.query.task.WaitStep;
import snsim.node.query.task.WorkUnit;
import snsim.workload.catalog.BTree;
import snsim.workload.catalog.Fragment;
import snsim.workload.plan.Algorithm;
import snsim.workload.scenario.IndexKind;

/**
 * The index nested-loop join: for each outer tuple it descends the index to a key picked at random,
 * and fetches the matches. Lookups run in a task of their own, so that several can wait for the
 * disks at once.
 */
final class IndexJoinOperator extends RunningOperator {
  private final Algorithm.IndexJoin algorithm;
  private final FragmentReader reader;
  private final BTree index;
  private final RandomStream keys;
  private final long outerTuples;
  private final long mostWaiting;
  private final double fetchesPerLookup;
  private final RoundingCarry fetches = new RoundingCarry();
  private long lookups;

  IndexJoinOperator(InstanceSetup instance, Algorithm.IndexJoin algorithm) {
    super(instance);
    this.algorithm = algorithm;
    reader = instance.reader(algorithm.relation());
    index = reader.fragment().index(algorithm.index());
    long key = Double.doubleToLongBits(instance.planned().skew().position());
    keys = new RandomStream(Hashing.combine(key, instance.number()));
    outerTuples = instance.intake(0).tuples();
    mostWaiting =
        instance.unitTuples(instance.intake(0))
            + (long) ownReads() * instance.tasks().cpuParallelism();
    long result = instance.output().tuples();
    fetchesPerLookup =
        result == 0 ? 0 : result / algorithm.selectivity() / Math.max(1, outerTuples);
  }

  @Override
  public int ownReads() {
    return algorithm.ioParallelism();
  }

  @Override
  protected boolean producesEarly() {
    return true;
  }

  @Override
  protected boolean accepts(int input) {
    return consumed(0) - lookups < mostWaiting;
  }

  @Override
  protected void consume(int input, long tuples, WorkUnit work) {
    work.after((WaitStep.InstantStep) instance.tasks()::wakeSoon);
  }

  @Override
  protected boolean produce(WorkUnit work) {
    if (lookups == consumed(0)) {
      return false;
    }
    if (consumed(0) - lookups == mostWaiting) {
      instance.tasks().wakeSoon();
    }
    lookups++;
    Fragment fragment = reader.fragment();
    long matches = Math.max(0, Math.min(fragment.tuples(), fetches.round(fetchesPerLookup)));
    long entry =
        fragment.tuples() == 0 ? 0 : keys.nextLong(fragment.tuples() - Math.max(1, matches) + 1);
    reader.descend(index, entry, work);
    fetch(entry, matches, work);
    charge(
        index.levels() * comparisons(index.fanOut())
            + matches * (costs.readTuple() + costs.applyPredicate()),
        work);
    advance(lookups, outerTuples, work);
    return true;
  }

  private void fetch(long entry, long matches, WorkUnit work) {
    Fragment fragment = reader.fragment();
    if (algorithm.index() == IndexKind.UNCLUSTERED) {
      for (long match = entry; match < entry + matches; match++) {
        reader.readAndUnlock(UnclusteredAccess.pageOf(fragment, match), work);
      }
    } else if (matches > 0) {
      long last = (entry + matches - 1) / fragment.tuplesPerPage();
      for (long page = entry / fragment.tuplesPerPage(); page <= last; page++) {
        reader.readAndUnlock(page, work);
      }
    }
  }
}
