package snsim.kernel.engine;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import snsim.kernel.AddressedMessage;
import snsim.kernel.Model;

/** Runs all partitions of a model in this JVM, on the calling thread and perhaps on others. */
public final class LocalEngine implements Engine {
  private final Partition[] partitions;
  private final int[] owners;
  private final Threading threading;
  private final ThreadChoice choice = new ThreadChoice();
  private final ExecutorService pool = Executors.newCachedThreadPool(LocalEngine::daemon);
  private long now;

  /** Builds the model's nodes, at time 0. */
  public LocalEngine(ActorHost host, Model model, Partitioning partitioning, Threading threading) {
    this.owners = partitioning.owners();
    this.threading = threading;
    List<Partition> built = new ArrayList<>();
    try {
      for (int index = 0; index < partitioning.partitions(); index++) {
        built.add(new Partition(host, model, partitioning, index));
      }
    } catch (RuntimeException | Error e) {
      built.forEach(Partition::close);
      throw e;
    }
    this.partitions = built.toArray(Partition[]::new);
  }

  @Override
  public void advanceTo(long timeNanos) {
    if (timeNanos < now) {
      throw new IllegalArgumentException("cannot go back from " + now + " ns to " + timeNanos);
    }
    boolean reached = false;
    while (!reached) {
      if (Thread.currentThread().isInterrupted()) {
        throw new CancellationException("the run was interrupted");
      }
      long start = System.nanoTime();
      long eventsBefore = events();
      long windowsBefore = partitions[0].windows();
      reached = runRound(timeNanos);
      long windows = partitions[0].windows() - windowsBefore;
      choice.record(events() - eventsBefore, windows, System.nanoTime() - start);
    }
    now = timeNanos;
  }

  @Override
  public void broadcast(AddressedMessage<?> addressed) {
    for (Partition partition : partitions) {
      partition.broadcast(now, addressed);
    }
  }

  @Override
  public RunReading read() {
    return new RunReading(now, Arrays.stream(partitions).map(each -> each.read(now)).toList());
  }

  @Override
  public void close() {
    pool.shutdown();
    Arrays.stream(partitions).forEach(Partition::close);
  }

  private boolean runRound(long goalNanos) {
    int threads = threads();
    ThreadedWindows round =
        new ThreadedWindows(
            partitions, owners, threads, goalNanos, choice.roundNanos(), threading.spinNanos);
    List<CompletableFuture<Boolean>> others = new ArrayList<>();
    for (int t = 1; t < threads; t++) {
      int thread = t;
      others.add(CompletableFuture.supplyAsync(() -> round.run(thread), pool));
    }
    boolean reached = round.run(0);
    others.forEach(CompletableFuture::join);
    round.rethrowFailure();
    return reached;
  }

  private int threads() {
    if (threading == Threading.ONE_EACH) {
      return partitions.length;
    }
    int cores = Runtime.getRuntime().availableProcessors();
    return choice.parallel() ? Math.min(cores, partitions.length) : 1;
  }

  private long events() {
    return Arrays.stream(partitions).mapToLong(Partition::events).sum();
  }

  private static Thread daemon(Runnable task) {
    Thread thread = new Thread(task, "snsim-partition");
    thread.setDaemon(true);
    return thread;
  }
}
