package snsim.cluster.member;

import java.time.Duration;
import java.util.function.Consumer;
import org.apache.pekko.actor.typed.ActorRef;

/** The run's side of a cluster: where it listens, and who has joined. */
public final class ClusterListener implements AutoCloseable {
  private static final Duration REMINDER = Duration.ofSeconds(30);

  private final ClusterSystem system;
  private final WorkerRoster roster;
  private final ActorRef<ClusterCoordinator.Command> coordinator;
  private final Consumer<String> log;
  private final Thread onExit = new Thread(() -> endCluster("the run was interrupted"));
  private volatile boolean started;

  /**
   * Founds a cluster.
   *
   * @param log takes a line whenever a worker joins, is refused or is lost
   */
  public ClusterListener(
      MemberAddress listen, Security security, BuildIdentity build, Consumer<String> log) {
    this.log = log;
    this.system = ClusterSystem.ofRun(listen, security);
    this.roster = new WorkerRoster(log);
    this.coordinator =
        system.spawn(
            ClusterCoordinator.create(system, build, roster, log), ClusterCoordinator.NAME);
    Runtime.getRuntime().addShutdownHook(onExit);
  }

  /** Returns the address that workers join. */
  public NamedEndpoint endpoint() {
    return system.address();
  }

  /** Returns the workers. */
  public WorkerRoster roster() {
    return roster;
  }

  /** Waits until the wanted number of workers have joined. More may join later. */
  public void awaitWorkers(int wanted) throws InterruptedException {
    for (int present = roster.await(wanted, REMINDER);
        present < wanted;
        present = roster.await(wanted, REMINDER)) {
      log.accept("still waiting on %s: %d of %d workers".formatted(endpoint(), present, wanted));
    }
    started = true;
  }

  /**
   * Reports that a local worker's process has ended. The run need not then wait for the worker's
   * link to fall silent.
   */
  public void exited(long pid, int code) {
    if (started) {
      coordinator.tell(new ClusterCoordinator.Exited(pid, code));
    } else {
      roster.end("the local worker with pid %d ended with code %d".formatted(pid, code));
    }
  }

  /** Sends the workers back to waiting, and stops listening. */
  @Override
  public void close() {
    try {
      Runtime.getRuntime().removeShutdownHook(onExit);
    } catch (IllegalStateException shuttingDown) {
      return; // The hook is doing it.
    }
    endCluster("the run has ended");
  }

  private void endCluster(String reason) {
    roster.end(reason);
    system.close();
  }
}
