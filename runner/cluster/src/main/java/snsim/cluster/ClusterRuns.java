package snsim.cluster;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import java.util.function.Function;
import snsim.cluster.member.BuildIdentity;
import snsim.cluster.member.ClusterListener;
import snsim.cluster.member.MemberAddress;
import snsim.cluster.member.Security;
import snsim.cluster.member.WorkerRoster;
import snsim.cluster.split.SplitSimulations;
import snsim.experiment.run.LocalExecutor;
import snsim.experiment.run.RunExecutor;
import snsim.experiment.run.RunWatcher;

/** Carries out runs on a cluster, whole or split. */
public final class ClusterRuns {
  private ClusterRuns() {}

  /**
   * Founds a cluster, starts {@code local} workers on this machine, and waits for them and for
   * {@code others} more. Then it lends the cluster to a task, and afterwards sends the workers
   * away.
   */
  public static <T> T withExecutor(
      MemberAddress listen,
      Security security,
      int local,
      int others,
      ClusterWork work,
      Function<RunExecutor, T> task)
      throws InterruptedException {
    BuildIdentity build = ClusterProtocol.build(work.policies());
    try (LocalWorkers localWorkers = new LocalWorkers();
        ClusterListener listener = new ClusterListener(listen, security, build, work.log())) {
      for (int i = 0; i < local; i++) {
        localWorkers.start(localArguments(listener, security, local, work), listener);
      }
      if (others > 0) {
        work.log().accept("waiting for %d worker(s) on %s".formatted(others, listener.endpoint()));
      }
      listener.awaitWorkers(local + others);
      try (RunExecutor executor = executor(listener.roster(), work)) {
        return task.apply(executor);
      }
    }
  }

  private static RunExecutor executor(WorkerRoster roster, ClusterWork work) {
    if (work.partitions() <= 1 && work.watcher().equals(RunWatcher.NONE)) {
      int jobs = requireNonNullElse(work.jobs(), Integer.MAX_VALUE);
      return new SpreadExecutor(roster, jobs, work.policies());
    }
    int partitions = Math.max(1, work.partitions());
    int jobs = requireNonNullElse(work.jobs(), Math.max(1, roster.present().size() / partitions));
    SplitSimulations split = new SplitSimulations(roster, partitions, work.log());
    return new LocalExecutor(jobs, split, work.policies(), work.watcher());
  }

  private static List<String> localArguments(
      ClusterListener listener, Security security, int local, ClusterWork work) {
    Integer wanted = work.jobs();
    int cores = Runtime.getRuntime().availableProcessors();
    int jobs = wanted == null ? Math.max(1, cores / local) : 1 + (wanted - 1) / local;
    return LocalWorkerMain.arguments(listener.endpoint(), security, jobs, work.plugins());
  }
}
