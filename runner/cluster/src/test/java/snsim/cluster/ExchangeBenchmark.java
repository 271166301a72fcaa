package snsim.cluster;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import org.apache.pekko.actor.typed.ActorRef;
import org.apache.pekko.actor.typed.Behavior;
import org.apache.pekko.actor.typed.javadsl.Behaviors;
import snsim.cluster.jvm.Jvm;
import snsim.cluster.member.ClusterListener;
import snsim.cluster.member.ClusterSystem;
import snsim.cluster.member.Endpoint;
import snsim.cluster.member.RemoteWorker;
import snsim.cluster.member.RunService;
import snsim.cluster.member.Security;
import snsim.cluster.member.Worker;
import snsim.cluster.split.SplitSimulations;
import snsim.control.registry.Policies;
import snsim.experiment.run.RunPlan;
import snsim.experiment.run.RunRequest;
import snsim.experiment.run.Simulation;
import snsim.kernel.Time;

/**
 * Times a window of a split run against a bare Artery exchange, in turns, between the same two
 * worker JVMs. In a bare exchange each side sends the other a byte array and waits for the other's,
 * with no Kryo, no link and no model. A window also carries one event each way, and handles it.
 */
public final class ExchangeBenchmark {
  private static final int EXCHANGES = 1_000;
  private static final long WARM_UP_NANOS = 20 * Time.SECOND;
  private static final long MEASURED_NANOS = 8 * Time.SECOND;
  private static final int BARE_BYTES = 64;
  private static final Policies POLICIES = Policies.builtIn();

  private static final String TWO_JOBS_CROSSING =
      """
      machine { nodes = 2, network.latency = 1ms }
      workload.jobs {
        arrivals.terminals = 2
        steps = [{ node = 0, delay = 0s }, { node = 1, delay = 0s }]
      }
      """;

  private ExchangeBenchmark() {}

  /** Runs the benchmark, or with an address, one of its workers. */
  public static void main(String[] arguments) throws Exception {
    if (arguments.length == 1) {
      serve(Endpoint.parse("run", arguments[0]));
    }
    try (ClusterListener run =
            new ClusterListener(
                Endpoint.loopback(),
                Security.LOOPBACK,
                ClusterProtocol.build(POLICIES),
                line -> {});
        Jvm first = worker(run);
        Jvm second = worker(run)) {
      run.awaitWorkers(2);
      measure(run);
      System.err.print(first.output() + second.output());
    }
  }

  private static Jvm worker(ClusterListener run) {
    return new Jvm(
        Jvm.command(List.of("-XX:+UseParallelGC"), ExchangeBenchmark.class, run.endpoint()));
  }

  private static void measure(ClusterListener run) {
    List<RemoteWorker> workers = run.roster().present();
    List<String> paths =
        workers.stream().map(each -> RemoteWorker.await(each.ask(true, String.class))).toList();
    RunPlan plan = RunPlan.of(new RunRequest(TWO_JOBS_CROSSING, List.of(), 0), POLICIES);
    List<Double> bare = new ArrayList<>();
    List<Double> window = new ArrayList<>();
    try (Simulation simulation = new SplitSimulations(run.roster(), 2, line -> {}).start(plan)) {
      long warm = System.nanoTime() + WARM_UP_NANOS;
      for (long round = 1; System.nanoTime() - warm < MEASURED_NANOS; round++) {
        long windowsBefore = simulation.read().windows();
        long start = System.nanoTime();
        CompletableFuture<Boolean> first = workers.get(0).ask(paths.get(1), Boolean.class);
        RemoteWorker.await(workers.get(1).ask(paths.get(0), Boolean.class));
        RemoteWorker.await(first);
        long middle = System.nanoTime();
        simulation.advanceTo(round * EXCHANGES * Time.MILLISECOND);
        long end = System.nanoTime();
        if (end - warm > 0) {
          bare.add((middle - start) / 1e3 / EXCHANGES);
          window.add((end - middle) / 1e3 / (simulation.read().windows() - windowsBefore));
        }
      }
    }
    System.out.printf(
        Locale.ROOT,
        "{\"bare_us\": %.1f, \"window_us\": %.1f, \"ratio\": %.2f}%n",
        median(bare),
        median(window),
        median(window) / median(bare));
  }

  private static double median(List<Double> values) {
    return values.stream().sorted().toList().get(values.size() / 2);
  }

  private static void serve(Endpoint run) throws InterruptedException {
    Worker.Options options =
        new Worker.Options(
            run, null, Security.LOOPBACK, ClusterProtocol.build(POLICIES), 1, line -> {});
    new Worker(options, BareService::new).serveRuns();
  }

  /** A worker that also answers {@code true} with a bare actor's path, and a path with a round. */
  private static final class BareService implements RunService {
    private record Round(ActorRef<Object> peer, CompletableFuture<Boolean> done) {}

    private final ClusterSystem system;
    private final RunService usual;
    private final ActorRef<Object> bare;
    private Round round;
    private int sent;
    private int received;

    BareService(ClusterSystem system) {
      this.system = system;
      this.usual = new WorkerService(system, POLICIES, 1);
      this.bare = system.spawnPinned(Behaviors.receiveMessage(this::exchange), "bare");
    }

    @Override
    public CompletableFuture<?> serve(Object request, Consumer<Object> notices) {
      if (request instanceof Boolean) {
        return CompletableFuture.completedFuture(system.pathOf(bare.narrow()));
      } else if (request instanceof String peer) {
        Round next = new Round(system.find(peer).unsafeUpcast(), new CompletableFuture<>());
        bare.tell(next);
        return next.done();
      }
      return usual.serve(request, notices);
    }

    @Override
    public void close() {
      usual.close();
    }

    private Behavior<Object> exchange(Object message) {
      if (message instanceof Round next) {
        round = next;
      } else {
        received++;
      }
      for (; round != null && sent <= received && sent < EXCHANGES; sent++) {
        round.peer().tell(new byte[BARE_BYTES]);
      }
      if (received == EXCHANGES) {
        round.done().complete(true);
        round = null;
        sent = 0;
        received = 0;
      }
      return Behaviors.same();
    }
  }
}
