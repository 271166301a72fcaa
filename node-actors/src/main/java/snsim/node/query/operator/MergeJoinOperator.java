package snsim.node.query.operator;

import static java.util.Objects.requireNonNull;

import org.jspecify.annotations.Nullable;
import snsim.node.query.task.WorkUnit;
import snsim.workload.plan.Algorithm;

/**
 * The sort-merge join. An unsorted input is sorted first. An input that is already sorted streams
 * through, and the other input is read at the same pace. Two sorted inputs both stream freely, and
 * the result grows at the pace of the slower.
 */
final class MergeJoinOperator extends RunningOperator {
  private static final int LEAST_PAGES = 3;

  private final boolean[] sorts;
  private final long[] expected;
  private final @Nullable ExternalSort[] sorters = new ExternalSort[2];
  private final boolean[] ended = new boolean[2];

  MergeJoinOperator(InstanceSetup instance, Algorithm.MergeJoin algorithm) {
    super(instance);
    sorts = new boolean[] {algorithm.sortInner(), algorithm.sortOuter()};
    expected = new long[] {instance.intake(0).tuples(), instance.intake(1).tuples()};
  }

  @Override
  protected boolean accepts(int input) {
    int other = 1 - input;
    return sorts[input] || ((!sorts[other] || ended[other]) && isOutputReady());
  }

  @Override
  protected void consume(int input, long tuples, WorkUnit work) {
    if (sorts[input]) {
      sorter(input).add(tuples, work);
      return;
    }
    int other = 1 - input;
    long merged = tuples + (sorts[other] ? sorter(other).readShare(progress(input), work) : 0);
    join(merged, work);
  }

  @Override
  protected boolean finishInput(int input, WorkUnit work) {
    return sorts[input] && sorter(input).merge(work);
  }

  @Override
  protected void inputEnded(int input) {
    ended[input] = true;
  }

  @Override
  protected boolean produce(WorkUnit work) {
    int behind = progress(0) <= progress(1) ? 0 : 1;
    if (progress(behind) == 1) {
      return false;
    }
    join(sorter(behind).readUnit(work), work);
    return true;
  }

  private void join(long tuples, WorkUnit work) {
    charge(tuples * costs.compareTuple(), work);
    advance(Math.min(progress(0), progress(1)), work);
  }

  private double progress(int input) {
    if (sorts[input]) {
      return sorter(input).progress();
    }
    return consumed(input) == expected[input] ? 1 : (double) consumed(input) / expected[input];
  }

  private ExternalSort sorter(int input) {
    if (sorters[0] == null && sorters[1] == null) {
      divideMemory();
    }
    return requireNonNull(sorters[input]);
  }

  /** Two sorts that do not fit together share the frames by the square roots of their sizes. */
  private void divideMemory() {
    double[] pages = {instance.pages(instance.intake(0)), instance.pages(instance.intake(1))};
    int smaller = pages[0] <= pages[1] ? 0 : 1;
    int[] frames = {memoryPages(), memoryPages()};
    if (sorts[0] && sorts[1] && pages[0] + pages[1] > memoryPages() + 0.5) {
      double share = Math.sqrt(pages[smaller]) / (Math.sqrt(pages[0]) + Math.sqrt(pages[1]));
      frames[smaller] =
          (int) Math.max(LEAST_PAGES, Math.min(Math.ceil(pages[smaller]), share * memoryPages()));
      frames[1 - smaller] -= frames[smaller];
    }
    for (int input = 0; input < 2; input++) {
      sorters[input] =
          sorts[input] ? new ExternalSort(this, instance.intake(input), frames[input]) : null;
    }
  }
}
