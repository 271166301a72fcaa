package snsim.cluster;

import java.util.Comparator;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.PriorityBlockingQueue;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import snsim.cluster.files.FileShipper;
import snsim.cluster.member.RemoteWorker;
import snsim.cluster.member.WorkerLost;
import snsim.cluster.member.WorkerRoster;
import snsim.control.registry.Policies;
import snsim.experiment.run.RunExecutor;
import snsim.experiment.run.RunProgress;
import snsim.experiment.run.RunRequest;
import snsim.experiment.run.RunResult;
import snsim.kernel.engine.SimulationFailure;

/**
 * Gives each run to whichever worker has room, including one that joined a moment ago. A run whose
 * worker is lost goes back to its place in the queue.
 */
public final class SpreadExecutor implements RunExecutor {
  private record WaitingRun(
      long place,
      RunRequest request,
      Consumer<RunProgress> progress,
      CompletableFuture<RunResult> result,
      int losses) {

    WaitingRun lostOnceMore() {
      return new WaitingRun(place, request, progress, result, losses + 1);
    }
  }

  private final WorkerRoster roster;
  private final Policies policies;
  private final Semaphore allowance;
  private final FileShipper shipper = new FileShipper();
  private final AtomicLong submitted = new AtomicLong();
  private final BlockingQueue<WaitingRun> queue =
      new PriorityBlockingQueue<>(1, Comparator.comparingLong(WaitingRun::place));
  private final Map<Long, CompletableFuture<RunResult>> unfinished = new ConcurrentHashMap<>();
  private final Set<String> used = ConcurrentHashMap.newKeySet();
  private final ExecutorService threads = Executors.newCachedThreadPool();

  /** Starts to hand out runs, at most the given number at a time over all workers. */
  public SpreadExecutor(WorkerRoster roster, int jobs, Policies policies) {
    this.roster = roster;
    this.policies = policies;
    this.allowance = new Semaphore(jobs);
    threads.execute(this::dispatch);
  }

  @Override
  public CompletableFuture<RunResult> submit(RunRequest request, Consumer<RunProgress> progress) {
    CompletableFuture<RunResult> result = new CompletableFuture<>();
    long place = submitted.getAndIncrement();
    unfinished.put(place, result);
    queue.add(new WaitingRun(place, request, progress, result, 0));
    return result;
  }

  @Override
  public Policies policies() {
    return policies;
  }

  @Override
  public int workers() {
    return used.size();
  }

  @Override
  public void close() {
    threads.shutdownNow();
    unfinished.values().forEach(result -> result.cancel(false));
  }

  private void dispatch() {
    try {
      while (true) {
        allowance.acquire();
        // Wait for a run, but take it only once a worker has room. Meanwhile an earlier run may
        // have lost its worker and returned to the queue.
        queue.add(queue.take());
        try {
          RemoteWorker worker = roster.claim();
          WaitingRun job = queue.remove();
          threads.execute(() -> carryOut(job, worker));
        } catch (SimulationFailure noWorker) {
          queue.remove().result().completeExceptionally(noWorker);
          allowance.release();
        }
      }
    } catch (InterruptedException | RejectedExecutionException closed) {
      Thread.currentThread().interrupt();
    }
  }

  private void carryOut(WaitingRun job, RemoteWorker worker) {
    try {
      attempt(job, worker);
    } catch (CancellationException e) {
      job.result().cancel(false);
    } catch (RuntimeException | OutOfMemoryError e) {
      job.result().completeExceptionally(e);
    } finally {
      roster.release(worker);
      allowance.release();
    }
  }

  private void attempt(WaitingRun job, RemoteWorker worker) {
    if (job.result().isDone()) {
      return;
    }
    try {
      used.add(worker.name());
      WholeRun run = new WholeRun(shipper.ship(job.request(), worker));
      Consumer<Object> notices = news -> job.progress().accept((RunProgress) news);
      job.result().complete(RemoteWorker.await(worker.ask(run, RunResult.class, notices)));
      unfinished.remove(job.place());
    } catch (WorkerLost loss) {
      loss.giveUpAt(job.losses() + 1);
      queue.add(job.lostOnceMore());
    }
  }
}
