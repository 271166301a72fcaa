package snsim.experiment.verdict;

import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import snsim.experiment.results.Figure;
import snsim.experiment.statistics.Sample;
import snsim.experiment.totals.IntervalTotals;
import snsim.kernel.Time;
import snsim.node.meter.Counter;
import snsim.workload.cost.DiskAccessKind;
import snsim.workload.cost.DiskService;
import snsim.workload.scenario.Hardware;
import snsim.workload.scenario.Machine;
import snsim.workload.scenario.Query;
import snsim.workload.scenario.Relation;
import snsim.workload.scenario.Scenario;
import snsim.workload.scenario.Transaction;
import snsim.workload.scenario.TupleAccess;
import snsim.workload.scenario.WorkloadClass;

/** Estimates how much buffers that have not reached their steady state distort a response time. */
final class BufferCheck {
  private final Scenario scenario;
  private final List<IntervalTotals> batches;
  private final List<IntervalTotals> laterHalf;
  private final double cacheBytes;
  private final double avoidableShare;

  BufferCheck(Scenario scenario, List<IntervalTotals> batches) {
    this.scenario = scenario;
    this.batches = batches;
    laterHalf = batches.subList(batches.size() / 2, batches.size());
    cacheBytes = cacheBytes(scenario.machine());
    double avoidable = 0;
    double pages = 0;
    for (int each = 0; each < scenario.workload().size(); each++) {
      avoidable += avoidablePages(each);
      pages += diskPages(each);
    }
    avoidableShare = pages > 0 ? avoidable / pages : 0;
  }

  /**
   * Returns the share of a class's disk work that full buffers may save. A class also suffers from
   * the avoidable reads of the others, which queue at the same disks.
   */
  double avoidableDiskWork(int index) {
    double pages = diskPages(index);
    return Math.max(avoidableShare, pages > 0 ? avoidablePages(index) / pages : 0);
  }

  /** Returns the share of a class's response time that full buffers may save. */
  double avoidableTime(int index) {
    double share = avoidableDiskWork(index);
    double diskNanos = late(index, Counter.DISK_NANOS);
    if (scenario.classes().get(index).transaction() != null && diskNanos > 0) {
      // Its other reads may come from the disks' caches, and take far less time than these.
      Hardware node = scenario.machine().hardwareOf(0);
      DiskService disk =
          new DiskService(node.disks(), node.pageSizeBytes(), node.pagesPerDisk(), 0);
      double seconds = disk.of(DiskAccessKind.RANDOM_READ).busySeconds();
      share =
          Math.max(share, Math.min(1, avoidablePages(index) * seconds / Time.seconds(diskNanos)));
    }
    return diskShare(index) * share;
  }

  /** Returns by what share of the response time a trend in the hit rate changed it. */
  double hitRateEffect(int index) {
    Sample misses =
        Sample.ofRatio(
            batches,
            batch ->
                batch.count(index, Counter.DATA_MISSES) + batch.count(index, Counter.INDEX_MISSES),
            batch ->
                batch.denominator(Figure.DATA_HIT_RATE, index)
                    + batch.denominator(Figure.INDEX_HIT_RATE, index));
    return misses.mean() > 0 ? diskShare(index) * Math.abs(misses.trend()) / misses.mean() : 0;
  }

  /** Counts the reads into frames that were never used, as far as full buffers would save them. */
  private double avoidablePages(int index) {
    double filling = late(index, Counter.NEWLY_CACHED_PAGES);
    if (filling == 0) {
      return 0;
    }
    double indexMisses = late(index, Counter.INDEX_MISSES);
    double indexShare = indexMisses / Math.max(1, indexMisses + late(index, Counter.DATA_MISSES));
    return filling * Math.max(indexShare, bestHitRate(scenario.classes().get(index)));
  }

  /** Under even access, the hit rate cannot pass the share of the data that the memory holds. */
  private double bestHitRate(WorkloadClass workloadClass) {
    Transaction transaction = workloadClass.transaction();
    Query query = workloadClass.query();
    Stream<String> names = Stream.empty();
    if (transaction != null) {
      if (transaction.access().pattern() != TupleAccess.Pattern.UNIFORM) {
        return 1;
      }
      names = Stream.of(transaction.relation());
    } else if (query != null) {
      names = query.operator().scans().flatMap(scan -> scan.families().stream());
    }
    double bytes = 0;
    for (Relation relation : names.distinct().map(scenario::relation).toList()) {
      // Of a family whose members differ in popularity, one member may draw most of the reads.
      int members = relation.skew() > 0 ? 1 : relation.count();
      bytes += (double) relation.tuples() * relation.tupleSizeBytes() * members;
    }
    return Math.min(1, cacheBytes / bytes);
  }

  private static double cacheBytes(Machine machine) {
    double bytes = 0;
    for (int node = 0; node < machine.nodes(); node++) {
      Hardware own = machine.hardwareOf(node);
      bytes +=
          (double) Objects.requireNonNullElse(machine.buffer().separateBytes(), own.memoryBytes());
      bytes += (double) own.disks().count() * own.disks().cachePages() * own.pageSizeBytes();
    }
    return bytes;
  }

  /** A transaction that writes also waits for its log, which counts here as one page. */
  private double diskPages(int index) {
    Transaction transaction = scenario.classes().get(index).transaction();
    boolean logs = transaction != null && !transaction.writtenRelations().isEmpty();
    return late(index, Counter.DISK_READS)
        + late(index, Counter.DISK_WRITES)
        + (logs ? late(index, Counter.COMPLETED) : 0);
  }

  /** Waits for locks and admission last as long as others' work, so they shrink with it. */
  private double diskShare(int index) {
    double disk = late(index, Counter.DISK_NANOS);
    double other =
        late(index, Counter.CPU_NANOS)
            + late(index, Counter.NETWORK_NANOS)
            + late(index, Counter.DELAY_NANOS);
    return disk > 0 ? disk / (disk + other) : 0;
  }

  private double late(int index, Counter counter) {
    double sum = 0;
    for (IntervalTotals batch : laterHalf) {
      sum += batch.count(index, counter);
    }
    return sum;
  }
}
