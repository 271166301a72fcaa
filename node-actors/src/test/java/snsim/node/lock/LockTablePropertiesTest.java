package snsim.node.lock;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.statistics.Statistics;
import net.jqwik.api.statistics.StatisticsReport;
import snsim.control.deadlock.WaitForGraph;
import snsim.control.protocol.RequestId;
import snsim.kernel.random.RandomStream;

/** Random requests take random locks, and the wait-for edges are compared with what happens. */
class LockTablePropertiesTest {
  private static final int REQUESTS = 7;

  @Property(tries = 2000, seed = "3")
  @StatisticsReport(StatisticsReport.StatisticsReportMode.OFF)
  void theEdgesHaveACycleExactlyWhenSomeoneWouldWaitForEver(@ForAll long seed) {
    Tangle tangle = new Tangle(new RandomStream(seed));
    boolean cycle = !tangle.victims().isEmpty();
    tangle.endThoseThatCan();

    assertThat(tangle.table.waiting() > 0).isEqualTo(cycle);
    Statistics.collect(cycle);
    Statistics.coverage(
        tries -> {
          tries.check(true).count(count -> count >= 100);
          tries.check(false).count(count -> count >= 100);
        });
  }

  @Property(tries = 2000, seed = "4")
  void abortingVictimsEndsEveryDeadlockSparesTheOldestAndLeavesNoLock(@ForAll long seed) {
    Tangle tangle = new Tangle(new RandomStream(seed));
    for (int round = 0; round < REQUESTS; round++) {
      for (RequestId victim : tangle.victims()) {
        assertThat(victim.key()).isNotZero();
        tangle.end((int) victim.key());
      }
      tangle.endThoseThatCan();
    }
    assertThat(tangle.table.waiting()).isZero();
    assertThat(LockTableSize.entries(tangle.table)).isZero();
  }

  /** A table in which each request holds some locks and may wait for one. */
  private static final class Tangle {
    final LockTable table = new LockTable(true);
    private final boolean[] waits = new boolean[REQUESTS];
    private final List<Integer> alive = new ArrayList<>();

    Tangle(RandomStream random) {
      for (int owner = 0; owner < REQUESTS; owner++) {
        alive.add(owner);
      }
      for (int step = 0; step < 16; step++) {
        int owner = random.nextInt(REQUESTS);
        if (!waits[owner]) {
          lockSomething(owner, random);
        }
      }
    }

    List<RequestId> victims() {
      WaitForGraph graph = new WaitForGraph();
      table.waitEdges().forEach(graph::add);
      return graph.victims();
    }

    void endThoseThatCan() {
      for (int pass = 0; pass < REQUESTS; pass++) {
        List.copyOf(alive).stream().filter(owner -> !waits[owner]).forEach(this::end);
      }
    }

    void end(int owner) {
      alive.remove(Integer.valueOf(owner));
      table.releaseAll(owner);
    }

    private void lockSomething(int owner, RandomStream random) {
      RequestId id = new RequestId(owner, owner);
      long page = random.nextInt(3);
      int slot = random.nextInt(-1, 2);
      LockMode mode = random.nextBoolean() ? LockMode.SHARED : LockMode.EXCLUSIVE;
      boolean scans = slot == LockClaim.WHOLE_PAGE && mode == LockMode.SHARED;
      if (!scans || table.acquireUncontended(id, page, page + 1) == page) {
        LockClaim claim = new LockClaim(id, page, slot, mode, false);
        waits[owner] = !table.acquire(claim, () -> waits[owner] = false);
      }
    }
  }
}
