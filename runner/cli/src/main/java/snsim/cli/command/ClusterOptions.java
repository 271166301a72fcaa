package snsim.cli.command;

import java.util.concurrent.CancellationException;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import snsim.cluster.ClusterRuns;
import snsim.cluster.ClusterWork;
import snsim.cluster.member.MemberAddress;
import snsim.experiment.run.RunExecutor;
import snsim.workload.input.BadInputException;

/** The options with which a command gets workers. */
public final class ClusterOptions {
  /** Each takes a JVM's memory, so a slip of the finger must not start thousands. */
  private static final int MOST_LOCAL_WORKERS = 256;

  @Option(
      names = "--local-workers",
      paramLabel = "N",
      description = "Starts N worker JVMs on this machine, and uses them.")
  private @Nullable Integer localWorkers;

  @Option(
      names = "--listen",
      paramLabel = "HOST:PORT",
      description = "Takes in workers at this address, and uses them.")
  private @Nullable String listen;

  @Option(
      names = "--advertise",
      paramLabel = "HOST[:PORT]",
      description = "With --listen: where workers reach this run, if not at that address.")
  private @Nullable String advertise;

  @Option(
      names = "--workers",
      paramLabel = "N",
      description = "With --listen: waits for N workers before starting. Default: 1.")
  private @Nullable Integer workers;

  @Mixin private SecurityOptions security = new SecurityOptions();

  /** Returns whether any of the options was given. */
  public boolean wanted() {
    return localWorkers != null
        || listen != null
        || advertise != null
        || workers != null
        || security.given();
  }

  /** Founds a cluster, waits for its workers, and lends it to a task. */
  public <T> T withExecutor(ClusterWork work, Function<RunExecutor, T> task) {
    check();
    int local = localWorkers == null ? 0 : localWorkers;
    int others = workers != null ? workers : local == 0 ? 1 : 0;
    MemberAddress address = MemberAddress.parse("--listen", listen, advertise, work.log());
    try {
      return ClusterRuns.withExecutor(address, security.read(), local, others, work, task);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new CancellationException("interrupted while waiting for workers");
    }
  }

  private void check() {
    if (workers != null && listen == null) {
      throw new BadInputException(
          "--workers needs --listen HOST:PORT; --local-workers N starts them here");
    }
    if (advertise != null && listen == null) {
      throw new BadInputException("--advertise needs --listen HOST:PORT");
    }
    if (localWorkers == null && listen == null) {
      throw new BadInputException("--keys and --insecure need --listen HOST:PORT");
    }
    if (workers != null && workers < 1) {
      throw new BadInputException("--workers " + workers + ": must be at least 1");
    }
    if (localWorkers != null && (localWorkers < 1 || localWorkers > MOST_LOCAL_WORKERS)) {
      throw new BadInputException(
          "--local-workers " + localWorkers + ": must be from 1 to " + MOST_LOCAL_WORKERS);
    }
  }
}
