package snsim.node.lock;

import static org.assertj.core.api.Assertions.assertThat;

import it.unimi.dsi.fastutil.longs.LongLinkedOpenHashSet;
import org.junit.jupiter.api.Test;

/** Four versions fill a page of the pool. */
class VersionPoolTest {
  private static final long WRITER = 1;
  private static final long READER = 2;
  private static final long LATER_READER = 3;

  private final VersionPool pool = new VersionPool(400);

  @Test
  void nothingIsKeptWhileNoQueryRuns() {
    commitChanges(0, 8);
    assertThat(pool.pagesInUse()).isZero();
  }

  @Test
  void aTupleIsKeptOnceForEachSnapshotHoweverOftenItChanges() {
    pool.open(READER);
    commitChanges(0, 4);
    commitChanges(0, 4);
    assertThat(pool.pagesInUse()).isEqualTo(1);
    pool.open(LATER_READER);
    commitChanges(0, 4);
    assertThat(pool.pagesInUse()).isEqualTo(2);
    assertThat(reads(READER, 0)).containsExactly(0);
    assertThat(reads(LATER_READER, 0)).containsExactly(1);
  }

  @Test
  void aQueryReadsTheFullPoolPagesThatHoldItsVersionsAndFindsTheLastInMemory() {
    pool.open(READER);
    commitChanges(0, 6);
    commitChanges(1, 3);
    assertThat(reads(READER, 0)).containsExactly(0, 1);
    assertThat(reads(READER, 1)).containsExactly(1);
    assertThat(reads(READER, 2)).isEmpty();
  }

  @Test
  void whatIsUncommittedWhenAQueryStartsNeedsItsOldVersion() {
    pool.written(WRITER, new VersionPool.TupleChange(0, 0, 100));
    pool.open(READER);
    assertThat(pool.pagesInUse()).isEqualTo(0.25);
  }

  @Test
  void spaceComesFreeAsTheOldestQueriesEnd() {
    pool.open(READER);
    commitChanges(0, 8);
    pool.open(LATER_READER);
    commitChanges(1, 4);
    pool.ended(READER);
    assertThat(pool.pagesInUse()).isEqualTo(1);
    assertThat(reads(LATER_READER, 0)).isEmpty();
    pool.ended(LATER_READER);
    assertThat(pool.pagesInUse()).isZero();
  }

  private void commitChanges(long page, int tuples) {
    for (int slot = 0; slot < tuples; slot++) {
      pool.written(WRITER, new VersionPool.TupleChange(page, slot, 100));
    }
    pool.ended(WRITER);
  }

  private long[] reads(long reader, long page) {
    LongLinkedOpenHashSet poolPages = new LongLinkedOpenHashSet();
    pool.collectReads(reader, page, poolPages);
    return poolPages.toLongArray();
  }
}
