package snsim.cluster.split;

import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import java.util.stream.LongStream;
import snsim.cluster.files.FileShipper;
import snsim.cluster.member.RemoteWorker;
import snsim.cluster.member.WorkerRoster;
import snsim.experiment.run.RunPlan;
import snsim.experiment.run.Simulation;
import snsim.experiment.run.SimulationFactory;
import snsim.kernel.Time;
import snsim.kernel.engine.Partitioning;

/** Splits each run into a fixed number of partitions, and deals them to the workers in turn. */
public final class SplitSimulations implements SimulationFactory {
  /** A warning waits this long, since earlier times mostly show the JIT compiler warming up. */
  private static final long JUDGEMENT_NANOS = 5_000_000_000L;

  private final WorkerRoster roster;
  private final int partitions;
  private final Consumer<String> log;
  private final FileShipper shipper = new FileShipper();
  private final AtomicLong partitionsStarted = new AtomicLong();
  private final Set<String> used = ConcurrentHashMap.newKeySet();
  private final AtomicBoolean warned = new AtomicBoolean();

  /** Uses whichever workers are present when a run starts. */
  public SplitSimulations(WorkerRoster roster, int partitions, Consumer<String> log) {
    this.roster = roster;
    this.partitions = partitions;
    this.log = log;
  }

  @Override
  public Simulation start(RunPlan plan) {
    Partitioning partitioning = Partitioning.balanced(NodeLoads.of(plan.scenario()), partitions);
    return new SplitSimulation(this, plan.request(), partitioning, log);
  }

  @Override
  public int workersUsed() {
    return used.size();
  }

  /**
   * Assigns workers to a run's partitions in turn, going on from the last attempt's, so that runs
   * at the same time get different workers.
   */
  SplitAttempt newAttempt() {
    List<RemoteWorker> present = roster.present();
    long first = partitionsStarted.getAndAdd(partitions);
    List<RemoteWorker> hosts =
        LongStream.range(first, first + partitions)
            .mapToObj(id -> present.get((int) (id % present.size())))
            .toList();
    hosts.forEach(worker -> used.add(worker.name()));
    return new SplitAttempt(hosts, first, shipper);
  }

  /** Says, once, if one thread would have handled the events sooner than the split run did. */
  void warnIfSlower(SplitAttempt attempt, boolean ended) {
    long wall = attempt.wallNanos();
    long work = attempt.workNanos();
    boolean slower = partitions > 1 && work > 0 && wall > work;
    if (slower && (ended || wall >= JUDGEMENT_NANOS) && !warned.getAndSet(true)) {
      log.accept(
          String.format(
              Locale.ROOT,
              "warning: splitting this run is slower than one thread: %.1f s so far, for %.1f s of"
                  + " work in all partitions together. The partitions mostly wait for each other."
                  + " They meet once in each latency, or in each run.window, which costs accuracy;"
                  + " --partitions 1 gives each worker whole runs.",
              Time.seconds(wall),
              Time.seconds(work)));
    }
  }
}
