package snsim.cluster.member;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.function.Consumer;
import java.util.function.Function;
import org.apache.pekko.actor.typed.ActorRef;
import org.jspecify.annotations.Nullable;
import snsim.cluster.member.WorkerSession.SessionEnding;
import snsim.kernel.engine.SimulationFailure;

/**
 * Waits for a run at one address, serves it, and waits for the next. A member that has left a Pekko
 * cluster cannot join another, so each run gets a new actor system; the JVM stays warm.
 */
public final class Worker {
  private static final long PROBE_INTERVAL_MILLIS = 300;

  /**
   * The run that a worker joins, and how the worker connects and works.
   *
   * @param bind where it listens; null for any port on the address that leads to the run
   * @param jobs how many whole runs it takes at a time
   */
  public record Options(
      Endpoint run,
      @Nullable Endpoint bind,
      Security security,
      BuildIdentity build,
      int jobs,
      Consumer<String> log) {}

  private final Options options;
  private final Function<ClusterSystem, RunService> services;
  private boolean hasServed;

  /** Checks the addresses. */
  public Worker(Options options, Function<ClusterSystem, RunService> services) {
    this.options = options;
    this.services = services;
    options.security().permit(options.run());
    Endpoint bind = options.bind();
    if (bind != null) {
      ClusterSystem.checkFree(bind, options.security());
    }
  }

  /**
   * Serves one run after another until the thread is interrupted.
   *
   * @throws SimulationFailure if a run refuses this worker, or what listens is not a run
   */
  public void serveRuns() throws InterruptedException {
    while (true) {
      SessionEnding ending = serve(awaitRun());
      if (ending.kind() == SessionEnding.EndingCause.REFUSED) {
        throw refusal(ending.reason());
      } else if (ending.kind() == SessionEnding.EndingCause.SERVED) {
        hasServed = true;
        options.log().accept("left the run: " + ending.reason());
      } else if (PortProbe.probe(options.run(), options.security())
          instanceof PortProbe.Reachable) {
        reportNoAnswer();
      }
    }
  }

  private Endpoint awaitRun() throws InterruptedException {
    String told = "";
    while (true) {
      PortProbe.ProbeResult found = PortProbe.probe(options.run(), options.security());
      if (found instanceof PortProbe.Reachable open) {
        Endpoint bind = options.bind();
        return bind != null ? bind : new Endpoint(open.localHost(), 0);
      } else if (found instanceof PortProbe.Absent absent) {
        if (!absent.reason().equals(told)) {
          told = absent.reason();
          options.log().accept("waiting for a run at " + options.run() + " (" + told + ")");
        }
        Thread.sleep(PROBE_INTERVAL_MILLIS);
      } else {
        throw refusal(
            options.security().keys() == null
                ? "it uses TLS; give this worker a copy of the run's key file with --keys"
                : "it has other keys; give this worker a copy of the run's key file");
      }
    }
  }

  private SessionEnding serve(Endpoint bind) throws InterruptedException {
    CompletableFuture<SessionEnding> ending = new CompletableFuture<>();
    try (ClusterSystem system = new ClusterSystem(bind, options.security());
        RunService service = services.apply(system)) {
      ActorRef<WorkerSession.Command> session =
          system.spawn(WorkerSession.create(system, options, service, ending), "worker");
      try {
        return ending.get();
      } catch (InterruptedException e) {
        session.tell(new WorkerSession.Leave());
        ending.join();
        throw e;
      } catch (ExecutionException e) {
        throw new IllegalStateException(e);
      }
    }
  }

  /**
   * Reports a port that accepts connections but does not answer. That ends a new worker. A worker
   * that has served a run at this address keeps waiting, since the address is right and the run may
   * only be frozen.
   */
  private void reportNoAnswer() {
    String message =
        options.run()
            + " accepts connections, but no run there answers. Check that --join is the run's"
            + " --listen address, that both or neither have --keys, and that the run's machine"
            + " can connect to this one (--bind chooses the address and the port)";
    if (!hasServed) {
      throw new SimulationFailure(message, null);
    }
    options.log().accept(message);
  }

  private SimulationFailure refusal(String reason) {
    return new SimulationFailure(
        "the run at " + options.run() + " refuses this worker: " + reason, null);
  }
}
