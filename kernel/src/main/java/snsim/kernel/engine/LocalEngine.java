package snsim.kernel.engine;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.stream.Collectors;
import snsim.kernel.AddressedMessage;
import snsim.kernel.Model;
import snsim.kernel.Portable;
import snsim.kernel.Time;

/**
 * Runs all partitions of a model in this JVM, on the calling thread and perhaps on others. It works
 * in rounds of some milliseconds. Before each it chooses how many threads to use, and deals the
 * nodes to them by measured load.
 */
public final class LocalEngine implements Engine {
  private static final long ROUND_NANOS = 10_000_000;

  /** Early in a run, a machine's last spare core is of more use to the JIT compiler. */
  private static final long COMPILER_NANOS = 1_500_000_000;

  /** With this many events in a window, several threads are faster from the start. */
  private static final long LARGE_WINDOW_EVENTS = 5_000;

  private final List<Partition> partitions = new ArrayList<>();
  private final List<NodeRunner> runners;
  private final List<HostedNode> nodes;
  private final Threading threading;
  private final List<Threading.ThreadMode> modes;
  private final ModeChoice choice;
  private final LoadBalance balance;
  private final List<StandbyThread> helpers = new ArrayList<>();
  private long now;
  private long rounds;
  private long unmeasuredEvents;
  private int threads;

  /** Builds the model's nodes, at time 0. */
  public LocalEngine(ActorHost host, Model model, Partitioning partitioning, Threading threading) {
    try {
      for (int index = 0; index < partitioning.partitions(); index++) {
        partitions.add(new Partition(host, model, partitioning, index));
      }
    } catch (RuntimeException | Error e) {
      partitions.forEach(Partition::close);
      throw e;
    }
    int cores = Runtime.getRuntime().availableProcessors();
    this.threading = threading;
    runners = partitions.stream().map(Partition::runner).toList();
    nodes = partitions.stream().flatMap(partition -> partition.nodes().stream()).toList();
    modes = threading.modes(partitions.size(), cores);
    choice = new ModeChoice(modes.size(), ROUND_NANOS, cores > 2 ? 0 : COMPILER_NANOS);
    balance = new LoadBalance(partitioning);
    threads = partitions.size();
    deliverOutboxes();
  }

  @Override
  public void advanceTo(long timeNanos) {
    if (timeNanos < now) {
      throw new IllegalArgumentException("cannot go back from " + now + " ns to " + timeNanos);
    }
    boolean reached = timeNanos == now;
    while (!reached) {
      if (Thread.currentThread().isInterrupted()) {
        throw new CancellationException("the run was interrupted");
      }
      long start = System.nanoTime();
      long eventsBefore = events();
      reached = runRound(timeNanos);
      long handled = events() - eventsBefore;
      unmeasuredEvents += handled;
      choice.record(handled, System.nanoTime() - start);
      if (++rounds == 1 && handled > runners.get(0).windows() * LARGE_WINDOW_EVENTS) {
        choice.tryAllSoon();
      }
    }
    now = timeNanos;
  }

  @Override
  public void broadcast(AddressedMessage<?> addressed) {
    runners.forEach(runner -> runner.broadcast(now, addressed));
    deliverOutboxes();
  }

  @Override
  public RunReading read() {
    return new RunReading(now, partitions.stream().map(each -> each.read(now)).toList());
  }

  @Override
  public NodeAnswers ask(Portable question) {
    return NodeAnswers.of(partitions.stream().map(each -> each.ask(now, question)).toList());
  }

  @Override
  public void close() {
    helpers.forEach(StandbyThread::close);
    partitions.forEach(Partition::close);
  }

  private boolean runRound(long goalNanos) {
    // Tests want every mode in turn, each for a whole step, whatever the wall clock says.
    boolean measured = threading == Threading.FASTEST;
    Threading.ThreadMode mode = modes.get(measured ? choice.mode() : (int) (rounds % modes.size()));
    dealNodes(mode.threads());
    while (helpers.size() < threads - 1) {
      helpers.add(new StandbyThread(threading.spinNanos));
    }
    ThreadedRound round =
        new ThreadedRound(
            runners.subList(0, threads),
            mode.overlapped(),
            measured ? choice.roundNanos() : Time.LIMIT,
            threading.spinNanos);
    boolean reached = round.run(goalNanos, helpers);
    runners.forEach(runner -> runner.catchUpWith(runners.get(0)));
    return reached;
  }

  private void dealNodes(int wanted) {
    // With less than this to go by, a node's load would be mostly chance.
    boolean measurable = wanted > 1 && unmeasuredEvents > 200L * nodes.size();
    if (measurable) {
      nodes.forEach(node -> balance.measure(node.id(), node.messages()));
      unmeasuredEvents = 0;
    }
    if ((measurable || wanted != threads) && balance.deal(wanted)) {
      Map<Integer, List<HostedNode>> shares =
          nodes.stream().collect(Collectors.groupingBy(node -> balance.threadOf(node.id())));
      for (int thread = 0; thread < runners.size(); thread++) {
        runners.get(thread).adopt(shares.getOrDefault(thread, List.of()));
      }
      threads = wanted;
    }
  }

  /** Passes on what was sent outside a round, by constructors or in answer to a broadcast. */
  private void deliverOutboxes() {
    for (NodeRunner sender : runners) {
      runners.forEach(sender.outbox()::deliverTo);
      sender.outbox().clear();
    }
  }

  private long events() {
    return runners.stream().mapToLong(NodeRunner::messages).sum();
  }
}
