package snsim.node.lock;

import static org.assertj.core.api.Assertions.assertThat;
import static snsim.node.lock.LockClaim.WHOLE_PAGE;
import static snsim.node.lock.LockMode.EXCLUSIVE;
import static snsim.node.lock.LockMode.SHARED;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import snsim.control.deadlock.WaitEdge;
import snsim.control.protocol.RequestId;

class LockTableTest {
  private final LockTable table = new LockTable(true);
  private final List<Integer> woken = new ArrayList<>();

  @Test
  void readersShareATupleAndAWriterWaitsForThemAll() {
    assertThat(lock(1, 0, 5, SHARED)).isTrue();
    assertThat(lock(2, 0, 5, SHARED)).isTrue();
    assertThat(lock(3, 0, 5, EXCLUSIVE)).isFalse();
    table.releaseAll(1);
    assertThat(woken).isEmpty();
    table.releaseAll(2);
    assertThat(woken).containsExactly(3);
  }

  @Test
  void tuplesOfOnePageConflictWithThePageButNotWithEachOther() {
    assertThat(lock(1, 0, 5, EXCLUSIVE)).isTrue();
    assertThat(lock(2, 0, 6, EXCLUSIVE)).isTrue();
    assertThat(lock(3, 0, WHOLE_PAGE, SHARED)).isFalse();
    assertThat(table.waitEdges()).containsExactly(edge(3, 1), edge(3, 2));
  }

  @Test
  void aReaderDoesNotOvertakeAWaitingWriter() {
    lock(1, 0, 5, SHARED);
    lock(2, 0, 5, EXCLUSIVE);
    assertThat(lock(3, 0, 5, SHARED)).isFalse();
    assertThat(table.waitEdges()).containsExactly(edge(2, 1), edge(3, 2));
    table.releaseAll(2);
    assertThat(woken).containsExactly(3);
  }

  @Test
  void anUpgradeGoesAheadOfAWriterThatWaitsForIt() {
    lock(1, 0, 5, SHARED);
    lock(2, 0, 5, SHARED);
    lock(3, 0, 5, EXCLUSIVE);
    assertThat(lock(1, 0, 5, EXCLUSIVE)).isFalse();
    table.releaseAll(2);
    assertThat(woken).containsExactly(1);
  }

  @Test
  void twoUpgradesWaitForEachOther() {
    lock(1, 0, 5, SHARED);
    lock(2, 0, 5, SHARED);
    lock(1, 0, 5, EXCLUSIVE);
    lock(2, 0, 5, EXCLUSIVE);
    assertThat(table.waitEdges()).contains(edge(1, 2), edge(2, 1));
  }

  @Test
  void fiftyWaitersWakeInTheOrderOfTheirComing() {
    List<Integer> readers = IntStream.range(0, 50).mapToObj(i -> 1 + i * 37 % 50).toList();
    lock(0, 0, 5, EXCLUSIVE);
    readers.forEach(reader -> lock(reader, 0, 5, SHARED));
    table.releaseAll(0);
    assertThat(woken).isEqualTo(readers);
  }

  @Test
  void aQueueOfWritersHasTwoEdgesForEach() {
    IntStream.rangeClosed(0, 100).forEach(writer -> lock(writer, 0, 5, EXCLUSIVE));
    assertThat(table.waitEdges()).hasSize(1 + 2 * 99);
  }

  @Test
  void aScanOfAMillionPagesTakesOneEntryAndStillBlocksWriters() {
    for (long page = 0; page < 1_000_000; page += 100) {
      assertThat(table.acquireUncontended(id(1), page, page + 100)).isEqualTo(page + 100);
    }
    assertThat(LockTableSize.entries(table)).isEqualTo(1);
    assertThat(lock(2, 1_000_000, 0, EXCLUSIVE)).isTrue();
    assertThat(lock(2, 999_999, 0, EXCLUSIVE)).isFalse();
    table.releaseAll(1);
    assertThat(woken).containsExactly(2);
    table.releaseAll(2);
    assertThat(LockTableSize.entries(table)).isZero();
  }

  @Test
  void aScanStopsAtTheFirstPageThatSomeoneHasLocked() {
    lock(1, 7, 0, EXCLUSIVE);
    assertThat(table.acquireUncontended(id(2), 0, 10)).isEqualTo(7);
  }

  @Test
  void waitingForACursorIsNoEdgeSinceTheCursorWillMoveOn() {
    LockClaim cursor = LockClaim.toScan(id(1), 0, true);
    table.acquire(cursor, () -> {});
    assertThat(lock(2, 0, 5, EXCLUSIVE)).isFalse();
    assertThat(table.waitEdges()).isEmpty();
    table.release(cursor);
    assertThat(woken).containsExactly(2);
  }

  @Test
  void waitingBehindACursorIsWaitingForItsBlocker() {
    lock(1, 0, 5, EXCLUSIVE);
    table.acquire(LockClaim.toScan(id(2), 0, true), () -> {});
    lock(3, 0, 6, EXCLUSIVE);
    assertThat(table.waitEdges()).containsExactly(edge(3, 1));
  }

  private boolean lock(int owner, long page, int slot, LockMode mode) {
    return table.acquire(new LockClaim(id(owner), page, slot, mode, false), () -> woken.add(owner));
  }

  private static WaitEdge edge(int waiter, int blocker) {
    return new WaitEdge(id(waiter), id(blocker));
  }

  private static RequestId id(int owner) {
    return new RequestId(owner, owner);
  }
}
