package snsim.cluster.member;

import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import snsim.kernel.engine.SimulationFailure;

/** The workers that a run has now, and how many whole runs each is busy with. */
public final class WorkerRoster {
  private final Map<RemoteWorker, Integer> busy = new LinkedHashMap<>();
  private final Consumer<String> log;
  private String lastLoss = "no worker has joined";
  private @Nullable String ended;

  WorkerRoster(Consumer<String> log) {
    this.log = log;
  }

  /** Waits for a number of workers to be present, and returns how many are. */
  public synchronized int await(int wanted, Duration limit) throws InterruptedException {
    long deadline = System.nanoTime() + limit.toNanos();
    while (busy.size() < wanted && deadline - System.nanoTime() > 0) {
      checkOpen();
      wait(1 + Duration.ofNanos(deadline - System.nanoTime()).toMillis());
    }
    return busy.size();
  }

  /**
   * Returns the workers in the order of their joining.
   *
   * @throws SimulationFailure if there is none, naming the last one lost
   */
  public synchronized List<RemoteWorker> present() {
    checkOpen();
    if (busy.isEmpty()) {
      throw new SimulationFailure(lastLoss + "; no worker remains", null);
    }
    return List.copyOf(busy.keySet());
  }

  /** Waits for room for one more whole run, and takes it on the least busy worker. */
  public synchronized RemoteWorker claim() throws InterruptedException {
    while (true) {
      RemoteWorker idlest = null;
      double least = 1;
      for (RemoteWorker worker : present()) {
        double share = (double) busy.getOrDefault(worker, 0) / worker.jobs();
        if (share < least) {
          least = share;
          idlest = worker;
        }
      }
      if (idlest != null) {
        busy.merge(idlest, 1, Integer::sum);
        return idlest;
      }
      wait();
    }
  }

  /** Gives back what {@link #claim} took. */
  public synchronized void release(RemoteWorker worker) {
    busy.computeIfPresent(worker, (same, runs) -> runs - 1);
    notifyAll();
  }

  synchronized void add(RemoteWorker worker) {
    log.accept("worker " + worker.name() + " joined");
    busy.put(worker, 0);
    notifyAll();
  }

  synchronized void remove(RemoteWorker worker, WorkerLost loss) {
    busy.remove(worker);
    lastLoss = String.valueOf(loss.getMessage());
    if (ended == null) {
      log.accept(lastLoss);
    }
    notifyAll();
  }

  /** Drops every worker, and fails whoever waits for one, now or later. */
  void end(String reason) {
    List<RemoteWorker> workers;
    synchronized (this) {
      ended = ended == null ? reason : ended;
      workers = List.copyOf(busy.keySet());
      notifyAll();
    }
    workers.forEach(worker -> worker.drop(reason));
  }

  private void checkOpen() {
    if (ended != null) {
      throw new SimulationFailure(ended, null);
    }
  }
}
