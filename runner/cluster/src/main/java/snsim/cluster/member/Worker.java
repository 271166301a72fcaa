package snsim.cluster.member;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.apache.pekko.actor.Address;
import org.apache.pekko.actor.typed.ActorRef;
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
   * @param jobs how many whole runs it takes at a time
   * @param local whether the run has started this worker, which then knows that a run is there
   */
  public record Options(
      NamedEndpoint run,
      MemberAddress address,
      Security security,
      BuildIdentity build,
      int jobs,
      boolean local,
      Consumer<String> log) {}

  private final Options options;
  private final Function<ClusterSystem, RunService> services;
  private boolean hasServed;

  /** Checks the addresses. */
  public Worker(Options options, Function<ClusterSystem, RunService> services) {
    this.options = options;
    this.services = services;
    options.run().resolve().forEach(options.security()::permit);
    options.address().check(options.security());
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

  private PortProbe.Reachable awaitRun() throws InterruptedException {
    String told = "";
    while (true) {
      PortProbe.ProbeResult found = PortProbe.probe(options.run(), options.security());
      if (found instanceof PortProbe.Reachable open) {
        return open;
      } else if (found instanceof PortProbe.Absent absent) {
        if (options.local() && !hasServed) {
          // The run was listening before it started this worker, so waiting would not help.
          throw new SimulationFailure(
              "%s does not lead to the run from its own machine (%s); correct --advertise"
                  .formatted(options.run(), absent.reason()),
              null);
        }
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

  private SessionEnding serve(PortProbe.Reachable found) throws InterruptedException {
    CompletableFuture<SessionEnding> ending = new CompletableFuture<>();
    try (ClusterSystem system =
            ClusterSystem.ofWorker(options.address(), found.localHost(), options.security());
        RunService service = services.apply(system)) {
      ActorRef<WorkerSession.Command> session =
          system.spawn(
              WorkerSession.create(system, options, spellings(found), service, ending), "worker");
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
   * Returns what the run may call itself: its numeric address, or the name that it advertises.
   * Artery drops messages that spell the receiver's address differently, so a worker tries both.
   */
  private List<Address> spellings(PortProbe.Reachable found) {
    return Stream.of(found.run().named(), options.run())
        .filter(NamedEndpoint::fitsPekko)
        .map(NamedEndpoint::pekkoAddress)
        .distinct()
        .toList();
  }

  /**
   * Reports a port that accepts connections but does not answer. That ends a new worker. A worker
   * that has served a run at this address keeps waiting, since the address is right and the run may
   * only be frozen.
   */
  private void reportNoAnswer() {
    String message =
        options.run()
            + " accepts connections, but no run there answers. Check that --join spells the"
            + " address as the run prints it (a name for a name), that both or neither"
            + " have --keys, and that the run's machine can connect to this one (--bind and"
            + " --advertise choose the address and the port)";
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
