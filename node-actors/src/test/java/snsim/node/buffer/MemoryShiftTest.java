package snsim.node.buffer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.entry;
import static org.assertj.core.api.Assertions.within;
import static snsim.node.bench.ActorBench.TRANSACTION;
import static snsim.node.buffer.BufferBench.page;
import static snsim.node.buffer.BufferBench.reserve;
import static snsim.node.buffer.BufferBench.withFrames;
import static snsim.node.buffer.BufferManager.PORT;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import snsim.node.bench.ActorBench;
import snsim.node.buffer.BufferManager.ApplyShift;
import snsim.node.buffer.BufferManager.ReleaseFrames;
import snsim.node.machine.TestRun;
import snsim.node.meter.Counter;
import snsim.node.meter.Gauge;

class MemoryShiftTest {
  private static ApplyShift toFrames(int frames, String more) {
    return new ApplyShift(ActorBench.scenario("machine.memory=" + frames * 8 + "KiB", more));
  }

  private static ApplyShift toFrames(int frames) {
    return toFrames(frames, "machine.buffer.dirty-limit=100%");
  }

  @Test
  void joinsGiveWayInProportionToWhatTheyHoldAboveTheirMinimumAndGrowAgain() {
    ActorBench bench =
        withFrames(61)
            .at(0, PORT, reserve(1, 10, 40, true))
            .at(0, PORT, reserve(2, 10, 20, true))
            .at(5, PORT, toFrames(41))
            .at(9, PORT, toFrames(101));

    // 20 frames leave, of the 30 and 10 that are held above the minimums.
    assertThat(bench.runTo(6).replies())
        .contains(entry("1 holds 25", 5.0), entry("2 holds 15", 5.0));
    assertThat(bench.level(Gauge.MEMORY)).isEqualTo(40.0 / 41);
    assertThat(bench.runTo(10).replies())
        .contains(entry("1 holds 40", 9.0), entry("2 holds 20", 9.0));
    assertThat(bench.level(Gauge.MEMORY)).isEqualTo(60.0 / 101);
  }

  @Test
  void framesThatAQueryCannotGiveUpLeaveWhenItEndsAndTransactionsGoOnMeanwhile() {
    ActorBench bench =
        withFrames(50)
            .at(0, PORT, reserve(1, 30, 30, false))
            .at(1, PORT, reserve(2, 40, 45, false))
            .at(2, PORT, toFrames(10))
            .at(3, PORT, page(TRANSACTION, 0, PageUse.DATA))
            .at(3, PORT, page(TRANSACTION, 1, PageUse.DATA))
            .at(30, PORT, new ReleaseFrames(1));

    assertThat(bench.runTo(25).replies())
        .containsExactly(entry("1 holds 30", 0.0), entry("page 0", 13.0), entry("page 1", 23.0));
    assertThat(bench.level(Gauge.MEMORY)).isEqualTo(30.0 / 31);
    assertThat(bench.runTo(31).replies()).contains(entry("2 holds 9", 30.0));
    assertThat(bench.level(Gauge.MEMORY)).isEqualTo(9.0 / 10);
  }

  @Test
  void aJoinGetsItsMinimumBackFromATransactionWhileFramesAreStillToLeave() {
    ActorBench bench =
        withFrames(50)
            .at(0, PORT, reserve(1, 20, 49, true))
            .at(2, PORT, toFrames(10))
            .at(3, PORT, page(TRANSACTION, 0, PageUse.DATA))
            .at(3, PORT, page(TRANSACTION, 1, PageUse.DATA))
            .runTo(20);

    assertThat(bench.replies()).contains(entry("1 holds 19", 3.0), entry("1 holds 20", 13.0));
  }

  @Test
  void dirtyPagesAreWrittenBeforeTheirFramesLeave() {
    ActorBench bench = withFrames(10, "machine.buffer.dirty-limit=100%");
    IntStream.range(0, 8).forEach(i -> bench.at(0, PORT, page(TRANSACTION, i, PageUse.UPDATE)));
    bench.at(20, PORT, toFrames(3));

    assertThat(bench.runTo(25).level(Gauge.MEMORY)).isEqualTo(1);
    assertThat(bench.runTo(100).count(TRANSACTION, Counter.DISK_WRITES)).isEqualTo(8 - 3);
    assertThat(bench.level(Gauge.MEMORY)).isEqualTo(1);
  }

  @Test
  void thePagesInTheBufferOutliveAChangeOfPolicyAndBack() {
    ActorBench bench =
        withFrames(10)
            .at(0, PORT, page(TRANSACTION, 0, PageUse.INDEX))
            .at(0, PORT, page(TRANSACTION, 1, PageUse.DATA))
            .at(20, PORT, toFrames(10, "machine.buffer.replacement=love-hate"))
            .at(21, PORT, page(TRANSACTION, 0, PageUse.INDEX))
            .at(22, PORT, toFrames(10, "machine.buffer.replacement=lru"))
            .at(23, PORT, page(TRANSACTION, 0, PageUse.INDEX))
            .at(23, PORT, page(TRANSACTION, 1, PageUse.DATA))
            .runTo(50);

    assertThat(bench.count(TRANSACTION, Counter.DISK_READS)).isEqualTo(2);
  }

  @ParameterizedTest
  @CsvSource({"lru, 0", "love-hate, 1"})
  void afterAShiftTheNewPolicyChoosesThePagesThatLeave(String policy, int indexHits) {
    String other = policy.equals("lru") ? "love-hate" : "lru";
    ActorBench bench =
        withFrames(3, "machine.buffer.replacement=" + other)
            .at(0, PORT, toFrames(3, "machine.buffer.replacement=" + policy))
            .at(1, PORT, page(TRANSACTION, 0, PageUse.INDEX));
    IntStream.range(1, 5).forEach(i -> bench.at(20 * i, PORT, page(TRANSACTION, i, PageUse.DATA)));

    bench.at(100, PORT, page(TRANSACTION, 0, PageUse.INDEX)).runTo(200);

    assertThat(bench.count(TRANSACTION, Counter.INDEX_HITS)).isEqualTo(indexHits);
  }

  /** Under uniform references, a buffer of B frames holds B of the relation's 1,000 pages. */
  @ParameterizedTest
  @CsvSource({"memory, 800, 200", "memory, 100, 600", "buffer.separate, 700, 300"})
  void theHitRateOfUniformReadsBecomesTheNewShareOfThePages(String key, int before, int after) {
    TestRun run =
        TestRun.of(
            """
            run { warmup = 15s, duration = 25s }
            machine { cpu.mips = 1000, disks.access-time = 1ms, %1$s = %2$sKiB }
            database.t { tuples = 20000, tuple-size = 400B }
            workload.reads { arrivals.rate = 400, transaction { relation = t, selects = 1 } }
            shifts = [{ at = 10s, set.machine.%1$s = %3$sKiB }]
            """
                .formatted(key, 8 * before, 8 * after));

    double hits = run.measured("reads", Counter.DATA_HITS);
    double misses = run.measured("reads", Counter.DATA_MISSES);
    // Three standard deviations of a share of 10,000 references.
    assertThat(hits / (hits + misses)).isCloseTo(after / 1000.0, within(0.015));
  }

  @ParameterizedTest
  @ValueSource(strings = {"pphj, memory = available", "hybrid-hash, memory = maximum"})
  void joinsThatWaitForMoreMemoryThanIsLeftStillEndAndLaterOnesSpill(String join) {
    TestRun run =
        TestRun.of(
            """
            run { warmup = 20s, duration = 40s }
            machine { nodes = 2, memory = 512KiB, cpu.mips = 200, disks.access-time = 1ms }
            database { a.tuples = 2000, b.tuples = 4000 }
            workload.joins {
              arrivals.terminals = 4
              query.join { algorithm = %s, inner.scan.relation = a, outer.scan.relation = b }
            }
            shifts = [
              { at = 5s, set.machine.memory = 128KiB }
              { at = 50s, set.workload.joins.arrivals.terminals = 0 }
            ]
            """
                .formatted(join));

    assertThat(run.total("joins", Counter.IN_FLIGHT)).isZero();
    // At most 2 * 15 of the inner input's 100 pages stay in memory, and the rest go out and in.
    assertThat(run.perRequest("joins", Counter.TEMP_IO_PAGES)).isGreaterThan(2 * 70);
    assertThat(run.meters(0).level(Gauge.MEMORY)).isZero();
  }
}
