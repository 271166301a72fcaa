package snsim.node.query.operator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static snsim.node.query.operator.OperatorBench.END_SCAN;
import static snsim.node.query.operator.OperatorBench.PREDICATE;
import static snsim.node.query.operator.OperatorBench.READ;
import static snsim.node.query.operator.OperatorBench.START_SCAN;
import static snsim.node.query.operator.OperatorBench.TUPLES_PER_PAGE;
import static snsim.node.query.operator.OperatorBench.comparisons;

import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import snsim.node.buffer.PageUse;
import snsim.node.lock.LockProtocol;
import snsim.workload.plan.Algorithm;
import snsim.workload.scenario.IndexKind;

/** Each access path selects 2,000 of 20,000 tuples, from the start of the relation. */
class ScanOperatorTest {
  private static final int FIXED = START_SCAN + END_SCAN;
  private static final int PER_TUPLE = READ + PREDICATE;

  @Test
  void aRelationScanReadsEveryPageAndTestsEveryTuple() {
    OperatorBench scan = scan(null, false);

    assertThat(scan.produced()).isEqualTo(2000);
    assertThat(scan.extents(PageUse.SCAN)).hasSize(1000).doesNotHaveDuplicates();
    assertThat(scan.pages(PageUse.INDEX)).isZero();
    assertThat(scan.instructions()).isEqualTo(FIXED + 20_000 * PER_TUPLE);
  }

  @Test
  void aClusteredScanDescendsOnceAndReadsOnlyTheSelectedPages() {
    OperatorBench scan = scan(IndexKind.CLUSTERED, false);

    assertThat(scan.produced()).isEqualTo(2000);
    assertThat(scan.pages(PageUse.INDEX)).isEqualTo(2);
    assertThat(scan.pages(PageUse.SCAN)).isEqualTo(2000 / TUPLES_PER_PAGE);
    assertThat(scan.instructions()).isEqualTo(FIXED + 2000 * PER_TUPLE);
  }

  @Test
  void anUnclusteredScanWalksTheLeavesAndFetchesAPageForEachTuple() {
    OperatorBench scan = scan(IndexKind.UNCLUSTERED, false);

    assertThat(scan.produced()).isEqualTo(2000);
    assertThat(scan.pages(PageUse.INDEX)).as("the root, and 2000 / 409 leaves").isEqualTo(1 + 5);
    assertThat(scan.pages(PageUse.DATA)).isEqualTo(2000);
    assertThat(scan.instructions()).isEqualTo(FIXED + 2000 * PER_TUPLE);
  }

  @Test
  void sortingTheTupleIdsCostsComparisonsAndReadsNoPageTwice() {
    OperatorBench scan = scan(IndexKind.UNCLUSTERED, true);
    int pagesWithASelectedTuple = (int) Math.round(1000 * (1 - Math.pow(0.9, TUPLES_PER_PAGE)));

    assertThat(scan.produced()).isEqualTo(2000);
    assertThat(scan.pages(PageUse.INDEX)).isEqualTo(1 + 5);
    assertThat(scan.extents(PageUse.DATA)).hasSize(pagesWithASelectedTuple).doesNotHaveDuplicates();
    assertThat(scan.instructions())
        .isCloseTo(FIXED + 2000 * (PER_TUPLE + comparisons(2000)), within(0.01));
  }

  @Test
  void extentsReadTheSamePagesInFewerRequests() {
    OperatorBench scan = scan(null, false, "machine.extent-pages=4");

    assertThat(scan.extents(PageUse.SCAN)).hasSize(1000 / 4);
    assertThat(scan.pages(PageUse.SCAN)).isEqualTo(1000);
    assertThat(scan.instructions()).isEqualTo(FIXED + 20_000 * PER_TUPLE);
  }

  @Test
  void aScanAsksTheLockManagerAboutEachPageOnlyIfLocksMatter() {
    OperatorBench locked = scan(IndexKind.CLUSTERED, false, "costs.lock=1");

    assertThat(locked.lockRequests()).hasSize(2 * 100);
    for (int page = 0; page < 100; page++) {
      var begin = (LockProtocol.BeginPageRead) locked.lockRequests().get(2 * page);
      var end = (LockProtocol.EndPageRead) locked.lockRequests().get(2 * page + 1);
      assertThat(begin.firstPage()).isEqualTo(page).isEqualTo(end.firstPage());
    }
    assertThat(scan(IndexKind.CLUSTERED, false).lockRequests()).isEmpty();
  }

  private static OperatorBench scan(
      @Nullable IndexKind index, boolean sortIds, String... settings) {
    Algorithm scan = new Algorithm.RelationScan(0, index, sortIds, 1, 0);
    return new OperatorBench(scan, settings).output(2000).run();
  }
}
