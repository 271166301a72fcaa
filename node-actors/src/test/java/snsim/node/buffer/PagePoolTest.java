package snsim.node.buffer;

import static java.util.Map.entry;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static snsim.node.bench.ActorBench.QUERY;
import static snsim.node.bench.ActorBench.TRANSACTION;
import static snsim.node.bench.ActorBench.reply;
import static snsim.node.buffer.BufferBench.page;
import static snsim.node.buffer.BufferBench.reserve;
import static snsim.node.buffer.BufferBench.withFrames;
import static snsim.node.buffer.BufferManager.PORT;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import snsim.kernel.random.RandomStream;
import snsim.node.bench.ActorBench;
import snsim.node.buffer.BufferManager.AccessPages;
import snsim.node.buffer.BufferManager.ReleaseFrames;
import snsim.node.buffer.BufferManager.TransferPages;
import snsim.node.disk.Extent;
import snsim.node.meter.Counter;
import snsim.node.meter.Gauge;
import snsim.node.meter.WorkOwner;

class PagePoolTest {
  @Test
  void theHitRateUnderUniformAccessIsTheShareOfPagesThatFit() {
    ActorBench bench = withFrames(100);
    RandomStream random = new RandomStream(2);
    int references = 50_000;
    for (int i = 0; i < references; i++) {
      bench.at(20.0 * i, PORT, page(TRANSACTION, random.nextInt(400), PageUse.DATA));
    }

    bench.runTo(20.0 * references);

    assertThat(bench.count(TRANSACTION, Counter.DATA_HITS) / references)
        .isCloseTo(100.0 / 400, withinPercentage(2));
    assertThat(bench.count(TRANSACTION, Counter.DISK_READS))
        .isEqualTo(references - bench.count(TRANSACTION, Counter.DATA_HITS));
  }

  @ParameterizedTest
  @CsvSource({"lru, 0", "love-hate, 1"})
  void hintsKeepAScanFromFloodingTheBuffer(String replacement, int hits) {
    ActorBench bench = withFrames(4, "machine.buffer.replacement=" + replacement);
    for (int time : new int[] {0, 1000}) {
      bench.at(time, PORT, page(TRANSACTION, 1, PageUse.INDEX));
      bench.at(time, PORT, page(TRANSACTION, 2, PageUse.DATA));
    }
    IntStream.range(10, 30).forEach(i -> bench.at(20 * i, PORT, page(QUERY, i, PageUse.SCAN)));

    assertThat(bench.runTo(2000).count(TRANSACTION, Counter.INDEX_HITS)).isEqualTo(hits);
    assertThat(bench.count(TRANSACTION, Counter.DATA_HITS)).isEqualTo(hits);
  }

  @Test
  void twoReadersOfAPageInFlightShareOneRead() {
    AccessPages second = new AccessPages(QUERY, new Extent(1, 1, 1), PageUse.DATA, reply("second"));

    ActorBench bench =
        withFrames(4).at(0, PORT, page(TRANSACTION, 1, PageUse.DATA)).at(4, PORT, second).runTo(20);

    assertThat(bench.replies()).containsExactly(entry("page 1", 10.0), entry("second", 10.0));
    assertThat(bench.count(QUERY, Counter.DISK_READS)).isZero();
    assertThat(bench.count(QUERY, Counter.DISK_NANOS)).isEqualTo(6e6);
    assertThat(bench.mean(Gauge.MEMORY)).isEqualTo(0.25 / 2);
  }

  @Test
  void aTransactionWaitsForAnUnpinnedFrameAndAScanReadsPastThePool() {
    ActorBench bench =
        withFrames(2)
            .at(0, PORT, reserve(1, 1, 1, false))
            .at(0, PORT, page(TRANSACTION, 1, PageUse.DATA))
            .at(1, PORT, page(TRANSACTION, 2, PageUse.DATA))
            .at(2, PORT, page(QUERY, 3, PageUse.SCAN))
            .runTo(50);

    assertThat(bench.replies())
        .contains(entry("page 1", 10.0), entry("page 3", 12.0), entry("page 2", 20.0));
  }

  @Test
  void aHotPageIsNotWrittenForEachUpdateAndColdOnesAreWrittenBehind() {
    ActorBench bench = withFrames(8, "machine.buffer.dirty-limit=25%");
    for (int i = 0; i < 20; i++) {
      bench.at(50 * i, PORT, page(TRANSACTION, 0, PageUse.UPDATE));
      bench.at(50 * i + 20, PORT, page(TRANSACTION, 100 + i, PageUse.UPDATE));
    }

    bench.runTo(2000);

    assertThat(bench.count(TRANSACTION, Counter.DISK_WRITES)).isEqualTo(19);
    assertThat(bench.level(Gauge.MEMORY)).isEqualTo(0.25);
    assertThat(bench.count(TRANSACTION, Counter.DISK_NANOS)).isEqualTo(21 * 10e6);
  }

  @Test
  void aPageChangedDuringItsWriteIsWrittenAgain() {
    ActorBench bench = withFrames(8, "machine.buffer.dirty-limit=0");
    IntStream.of(0, 12, 14)
        .forEach(time -> bench.at(time, PORT, page(TRANSACTION, 1, PageUse.UPDATE)));

    assertThat(bench.runTo(100).count(TRANSACTION, Counter.DISK_WRITES)).isEqualTo(2);
    assertThat(bench.level(Gauge.MEMORY)).isZero();
  }

  @Test
  void residentPagesTakeFramesAndNeedNoRead() {
    ActorBench bench = withFrames(100, "database.t.resident=40%", "machine.disks.count=1");
    long first = bench.catalog().layout(0).fragments().get(0).data().page(0);

    bench
        .at(0, PORT, new AccessPages(QUERY, Extent.at(first, 50), PageUse.SCAN, reply("all")))
        .runTo(1000);

    assertThat(bench.count(QUERY, Counter.DATA_HITS)).isEqualTo(20);
    assertThat(bench.count(QUERY, Counter.DISK_READS)).isEqualTo(30);
    assertThat(bench.mean(Gauge.MEMORY)).isCloseTo(0.2, within(1e-12));
  }

  @Test
  void aSeparateBufferKeepsItsPagesUnderAJoinUntilItIsToldToDropThem() {
    ActorBench bench = withFrames(5, "machine.buffer.separate=16KiB");
    for (int time : new int[] {0, 100, 200}) {
      bench.at(time, PORT, page(TRANSACTION, 1, PageUse.DATA));
      bench.at(time, PORT, page(TRANSACTION, 2, PageUse.DATA));
    }

    bench
        .at(50, PORT, reserve(1, 2, 9, true))
        .at(150, PORT, new BufferManager.DropCleanPages())
        .runTo(999);

    assertThat(bench.count(TRANSACTION, Counter.DATA_HITS)).isEqualTo(2);
    assertThat(bench.replies()).containsOnlyKeys("page 1", "page 2", "1 holds 4");
  }

  @Test
  void onlyTheFirstFillingOfAFrameCountsAsNewlyCached() {
    ActorBench bench = withFrames(8);
    IntStream.range(0, 60).forEach(i -> bench.at(20 * i, PORT, page(QUERY, i, PageUse.DATA)));
    bench
        .at(300, PORT, reserve(1, 6, 6, false))
        .at(400, PORT, new ReleaseFrames(1))
        .at(800, PORT, new BufferManager.DropCleanPages());

    assertThat(bench.runTo(100).count(QUERY, Counter.NEWLY_CACHED_PAGES)).isEqualTo(5);
    assertThat(bench.runTo(2000).count(QUERY, Counter.NEWLY_CACHED_PAGES)).isEqualTo(8);
  }

  @Test
  void aPageOfTheTemporaryAreaIsNotCountedAsNewlyCached() {
    ActorBench bench = withFrames(8);
    long temporary = bench.catalog().layout(0).usedBlocks();

    bench.at(0, PORT, page(QUERY, temporary, PageUse.DATA)).runTo(100);

    assertThat(bench.count(QUERY, Counter.NEWLY_CACHED_PAGES)).isZero();
  }

  @Test
  void anExtentThatFitsIsFoundAgain() {
    AccessPages extent =
        new AccessPages(QUERY, new Extent(0, 0, 16), PageUse.SCAN, reply("extent"));

    assertThat(withFrames(16).at(0, PORT, extent).at(500, PORT, extent).runTo(999).replies())
        .containsExactly(entry("extent", 500.0));
    assertThat(withFrames(15).at(0, PORT, extent).at(500, PORT, extent).runTo(999).replies())
        .containsExactly(entry("extent", 660.0));
  }

  @ParameterizedTest
  @ValueSource(strings = {"lru", "love-hate"})
  void extentsAndSinglePagesFindEachOtherAndNoPageTakesTwoFrames(String replacement) {
    ActorBench bench =
        withFrames(16, "machine.buffer.replacement=" + replacement)
            .at(0, PORT, onOneDisk(TRANSACTION, 3, 1, PageUse.DATA))
            .at(20, PORT, onOneDisk(TRANSACTION, 4, 1, PageUse.UPDATE))
            .at(100, PORT, onOneDisk(QUERY, 0, 10, PageUse.SCAN))
            .at(200, PORT, onOneDisk(TRANSACTION, 7, 1, PageUse.UPDATE))
            .at(300, PORT, onOneDisk(QUERY, 5, 11, PageUse.SCAN))
            .at(400, PORT, onOneDisk(QUERY, 0, 16, PageUse.SCAN))
            .runTo(999);

    assertThat(bench.replies())
        .contains(
            entry("10 from 0", 180.0),
            entry("1 from 7", 200.0),
            entry("11 from 5", 360.0),
            entry("16 from 0", 400.0));
    assertThat(bench.count(QUERY, Counter.DATA_HITS)).isEqualTo(2 + 5 + 16);
    assertThat(bench.count(QUERY, Counter.DISK_READS)).isEqualTo(14);
    assertThat(bench.level(Gauge.MEMORY)).isEqualTo(2.0 / 16);
  }

  @Test
  void readsInFlightAreSharedWhateverTheirLengths() {
    ActorBench bench =
        withFrames(16)
            .at(0, PORT, onOneDisk(TRANSACTION, 4, 1, PageUse.DATA))
            .at(1, PORT, onOneDisk(QUERY, 0, 6, PageUse.SCAN))
            .at(2, PORT, onOneDisk(TRANSACTION, 2, 1, PageUse.UPDATE))
            .at(3, PORT, onOneDisk(QUERY, 1, 7, PageUse.SCAN))
            .runTo(999);

    assertThat(bench.replies())
        .containsExactly(
            entry("1 from 4", 10.0),
            entry("1 from 2", 50.0),
            entry("6 from 0", 60.0),
            entry("7 from 1", 80.0));
    assertThat(bench.count(QUERY, Counter.DISK_READS)).isEqualTo(7);
    assertThat(bench.count(TRANSACTION, Counter.DISK_READS)).isEqualTo(1);
  }

  private static AccessPages onOneDisk(WorkOwner owner, long first, int pages, PageUse use) {
    return new AccessPages(
        owner, new Extent(0, first, pages), use, reply(pages + " from " + first));
  }

  @Test
  void fileIoPaysToStartEachPageAndOnlyTemporaryPagesAreCounted() {
    ActorBench bench = withFrames(4, "costs.start-io=3000");
    for (FileIo kind : FileIo.values()) {
      bench.at(0, PORT, new TransferPages(QUERY, new Extent(0, 0, 3), kind, null));
    }

    assertThat(bench.runTo(1000).count(QUERY, Counter.TEMP_IO_PAGES)).isEqualTo(6);
    assertThat(bench.count(QUERY, Counter.INSTRUCTIONS)).isEqualTo(4 * 3 * 3000);
  }

  @ParameterizedTest
  @ValueSource(longs = {1, 2, 3, 4})
  void underRandomLoadEveryRequestIsAnsweredAndEveryFrameComesBack(long seed) {
    ActorBench bench = withFrames(12, "machine.buffer.dirty-limit=" + (seed % 2 == 0 ? 0 : 0.5));
    RandomStream random = new RandomStream(seed);
    int requests = 3000;
    for (int i = 0; i < requests; i++) {
      PageUse use = PageUse.values()[random.nextInt(PageUse.values().length)];
      int block = random.nextInt(4) + (use == PageUse.INDEX ? 100 : 0);
      int pages = use == PageUse.SCAN ? random.nextInt(1, 5) : 1;
      Extent extent = new Extent(random.nextInt(10), block, pages);
      WorkOwner owner = random.nextBoolean() ? TRANSACTION : QUERY;
      bench.at(6.0 * i, PORT, new AccessPages(owner, extent, use, reply("request " + i)));
      if (i % 40 == 0) {
        bench.at(6.0 * i, PORT, reserve(i, random.nextInt(12), 11, random.nextBoolean()));
        bench.at(6.0 * i + random.nextInt(600), PORT, new ReleaseFrames(i));
      }
    }

    bench.at(1e5, PORT, reserve(-1, 11, 11, false)).runTo(2e5);

    assertThat(bench.replies().keySet()).filteredOn(name -> name.startsWith("r")).hasSize(requests);
    assertThat(bench.replies()).containsKey("-1 holds 11");
  }
}
