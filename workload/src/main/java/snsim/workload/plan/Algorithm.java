package snsim.workload.plan;

import org.jspecify.annotations.Nullable;
import snsim.kernel.Portable;
import snsim.workload.scenario.IndexKind;

/** The algorithm of an operator in a plan, with its parameters. */
public sealed interface Algorithm extends Portable {
  /** Whether it is a join, whose output follows one input, not the sum of its inputs. */
  boolean joins();

  /** Calls the visitor's method for this algorithm. */
  <R> R accept(AlgorithmVisitor<R> visitor);

  /** Has a case for each algorithm, so that code which forgets a new one does not compile. */
  interface AlgorithmVisitor<R> {
    R relationScan(RelationScan algorithm);

    R hashJoin(HashJoin algorithm);

    R mergeJoin(MergeJoin algorithm);

    R indexJoin(IndexJoin algorithm);

    R mergeSort(MergeSort algorithm);

    R grouping(Grouping algorithm);

    R filter(Filter algorithm);

    R pass(Pass algorithm);

    R store(Store algorithm);
  }

  /**
   * Reads the fragments of a relation, which is given by its id.
   *
   * @param index null to read every page
   * @param position where the qualifying keys lie in the index, from 0 up to 1
   */
  record RelationScan(
      int relation,
      @Nullable IndexKind index,
      boolean sortTupleIds,
      int ioParallelism,
      double position)
      implements Algorithm {

    @Override
    public boolean joins() {
      return false;
    }

    @Override
    public <R> R accept(AlgorithmVisitor<R> visitor) {
      return visitor.relationScan(this);
    }

    /**
     * Returns how many disks one task reads at once. A sequential scan keeps two reads at each
     * disk.
     */
    public int disksAtOnce() {
      return disksAtOnce(index, ioParallelism);
    }

    /** Returns {@link #disksAtOnce()} for a scan with the given settings. */
    public static int disksAtOnce(@Nullable IndexKind index, int ioParallelism) {
      return index == IndexKind.UNCLUSTERED ? ioParallelism : (ioParallelism + 1) / 2;
    }
  }

  /**
   * The hybrid hash join, or the partially preemptible one (PPHJ), which can give memory up while
   * it runs.
   *
   * @param overhead the size of the hash table, as a multiple of the size of its tuples
   */
  record HashJoin(boolean preemptible, double overhead) implements Algorithm {

    @Override
    public boolean joins() {
      return true;
    }

    @Override
    public <R> R accept(AlgorithmVisitor<R> visitor) {
      return visitor.hashJoin(this);
    }
  }

  /** Sorts those inputs that are not in order, and merges them. */
  record MergeJoin(boolean sortInner, boolean sortOuter) implements Algorithm {

    @Override
    public boolean joins() {
      return true;
    }

    @Override
    public <R> R accept(AlgorithmVisitor<R> visitor) {
      return visitor.mergeJoin(this);
    }
  }

  /**
   * Looks each tuple of its only input up in an index.
   *
   * @param selectivity the share of the tuples fetched that qualify
   */
  record IndexJoin(int relation, IndexKind index, double selectivity, int ioParallelism)
      implements Algorithm {

    @Override
    public boolean joins() {
      return true;
    }

    @Override
    public <R> R accept(AlgorithmVisitor<R> visitor) {
      return visitor.indexJoin(this);
    }
  }

  /** The external merge sort. */
  record MergeSort() implements Algorithm {

    @Override
    public boolean joins() {
      return false;
    }

    @Override
    public <R> R accept(AlgorithmVisitor<R> visitor) {
      return visitor.mergeSort(this);
    }
  }

  /**
   * Folds tuples into a hash table of groups.
   *
   * @param groups the number of groups in the whole input
   * @param partial whether the input is not partitioned by group, so that a group can come out of
   *     several nodes
   */
  record Grouping(long groups, boolean partial, double overhead) implements Algorithm {

    @Override
    public boolean joins() {
      return false;
    }

    @Override
    public <R> R accept(AlgorithmVisitor<R> visitor) {
      return visitor.grouping(this);
    }

    /** Returns the expected number of groups among a share of an input of equally large groups. */
    public double groupsIn(double share, long inputTuples) {
      return inputTuples == 0
          ? 0
          : groups * (1 - StrictMath.pow(1 - share, (double) inputTuples / groups));
    }
  }

  /** Tests and narrows each tuple. */
  record Filter() implements Algorithm {

    @Override
    public boolean joins() {
      return false;
    }

    @Override
    public <R> R accept(AlgorithmVisitor<R> visitor) {
      return visitor.filter(this);
    }
  }

  /** Passes tuples on as they come. */
  record Pass() implements Algorithm {

    @Override
    public boolean joins() {
      return false;
    }

    @Override
    public <R> R accept(AlgorithmVisitor<R> visitor) {
      return visitor.pass(this);
    }
  }

  /** Writes a result to disk. */
  record Store() implements Algorithm {

    @Override
    public boolean joins() {
      return false;
    }

    @Override
    public <R> R accept(AlgorithmVisitor<R> visitor) {
      return visitor.store(this);
    }
  }
}
