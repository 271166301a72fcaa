package snsim.cluster;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import java.util.function.IntSupplier;
import snsim.cluster.member.ClusterListener;
import snsim.cluster.member.Endpoint;
import snsim.cluster.member.Security;
import snsim.cluster.split.SplitSimulations;
import snsim.cluster.sweep.SpreadExecutor;
import snsim.control.registry.Policies;
import snsim.experiment.run.LocalExecutor;
import snsim.experiment.run.RunExecutor;
import snsim.experiment.run.RunProgress;
import snsim.experiment.run.RunRequest;
import snsim.experiment.run.RunResult;
import snsim.experiment.run.RunWatcher;

/** Carries out runs on a cluster, whole or split, and ends the cluster when it is closed. */
public final class ClusterExecutor implements RunExecutor {
  private final ClusterListener listener;
  private final LocalWorkers localWorkers;
  private final RunExecutor runs;
  private final IntSupplier workersUsed;

  private ClusterExecutor(ClusterListener listener, LocalWorkers localWorkers, ClusterWork work) {
    this.listener = listener;
    this.localWorkers = localWorkers;
    if (work.partitions() <= 1 && work.watcher().equals(RunWatcher.NONE)) {
      int jobs = requireNonNullElse(work.jobs(), Integer.MAX_VALUE);
      runs = new SpreadExecutor(listener.roster(), jobs, work.policies());
      workersUsed = runs::workers;
    } else {
      int partitions = Math.max(1, work.partitions());
      int room = Math.max(1, listener.roster().present().size() / partitions);
      SplitSimulations split = new SplitSimulations(listener.roster(), partitions, work.log());
      runs =
          new LocalExecutor(
              requireNonNullElse(work.jobs(), room), split, work.policies(), work.watcher());
      workersUsed = split::workersUsed;
    }
  }

  /**
   * Founds a cluster, starts {@code local} workers on this machine, and waits for them and for
   * {@code others} more.
   */
  public static RunExecutor open(
      Endpoint listen, Security security, int local, int others, ClusterWork work)
      throws InterruptedException {
    ClusterListener listener =
        new ClusterListener(listen, security, ClusterProtocol.build(work.policies()), work.log());
    LocalWorkers localWorkers = new LocalWorkers();
    try {
      for (int i = 0; i < local; i++) {
        localWorkers.start(localArguments(listener, security, local, work), listener);
      }
      if (others > 0) {
        work.log().accept("waiting for %d worker(s) on %s".formatted(others, listener.endpoint()));
      }
      listener.awaitWorkers(local + others);
      return new ClusterExecutor(listener, localWorkers, work);
    } catch (InterruptedException | RuntimeException e) {
      listener.close();
      localWorkers.close();
      throw e;
    }
  }

  @Override
  public CompletableFuture<RunResult> submit(RunRequest request, Consumer<RunProgress> progress) {
    return runs.submit(request, progress);
  }

  @Override
  public Policies policies() {
    return runs.policies();
  }

  @Override
  public int workers() {
    return workersUsed.getAsInt();
  }

  @Override
  public void close() {
    runs.close();
    listener.close();
    localWorkers.close();
  }

  private static List<String> localArguments(
      ClusterListener listener, Security security, int local, ClusterWork work) {
    Integer wanted = work.jobs();
    int cores = Runtime.getRuntime().availableProcessors();
    int jobs = wanted == null ? Math.max(1, cores / local) : 1 + (wanted - 1) / local;
    return LocalWorkerMain.arguments(listener.endpoint(), security, jobs, work.plugins());
  }
}
