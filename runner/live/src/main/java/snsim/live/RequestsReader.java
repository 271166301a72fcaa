package snsim.live;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import snsim.api.files.Json;
import snsim.experiment.run.RunWatcher;
import snsim.experiment.totals.MachineMeters;
import snsim.kernel.Time;
import snsim.live.http.RefusedRequest;
import snsim.live.view.RequestsJson;

/**
 * Reads the requests in flight for clients. Only the nodes know them, and asking holds the run up,
 * so it is done only when a client wants them, and the answer serves all clients for a while.
 */
final class RequestsReader {
  private static final int MOST_REQUESTS = 20;
  private static final int PATIENCE_SECONDS = 3;

  /** An answer serves for this many times as long as it took, within the two bounds below. */
  private static final long LIFE_OVER_COST = 100;

  private static final long LEAST_LIFE_WALL_NANOS = 900 * Time.MILLISECOND;
  private static final long LONGEST_LIFE_WALL_NANOS = 3 * Time.SECOND;

  private record KeptAnswer(RequestsJson requests, long expiryWallNanos) {}

  private final Steering steering;
  private volatile @Nullable KeptAnswer kept;
  private volatile boolean over;
  private CompletableFuture<Boolean> asked = CompletableFuture.completedFuture(true);

  RequestsReader(Steering steering) {
    this.steering = steering;
  }

  /** Keeps the requests at the end of the measured period, if clients have followed them so far. */
  void between(RunWatcher.PausedRun run) {
    if (!over && (run.followingUp() || run.ended())) {
      if (kept != null) {
        ask(run);
      }
      over = true;
    }
  }

  /** Returns a recent answer, or an older one if the run is too busy to give another. */
  Json read() {
    if (!over && !isRecent(kept)) {
      question().copy().completeOnTimeout(false, PATIENCE_SECONDS, TimeUnit.SECONDS).join();
    }
    KeptAnswer answer = kept;
    if (answer == null) {
      throw over
          ? new RefusedRequest(RefusedRequest.CONFLICT, "the run has ended")
          : new RefusedRequest(
              RefusedRequest.UNAVAILABLE, "the run is starting or busy; try again");
    }
    return answer.requests.json();
  }

  private boolean isRecent(@Nullable KeptAnswer answer) {
    if (answer == null) {
      return false;
    }
    return steering.paused()
        ? steering.progress().orElseThrow().nowNanos() == answer.requests.meters().timeNanos()
        : System.nanoTime() - answer.expiryWallNanos < 0;
  }

  /** Returns the question that waits for the run's thread, which is a new one if none does. */
  private synchronized CompletableFuture<Boolean> question() {
    if (asked.isDone()) {
      asked = steering.submit(run -> !over && ask(run)).exceptionally(refusal -> false);
    }
    return asked;
  }

  private boolean ask(RunWatcher.PausedRun run) {
    long start = System.nanoTime();
    var requests = new RequestsJson(MachineMeters.of(run.reading()), run.inFlight(MOST_REQUESTS));
    long end = System.nanoTime();
    long life = Math.min(LONGEST_LIFE_WALL_NANOS, LIFE_OVER_COST * (end - start));
    kept = new KeptAnswer(requests, end + Math.max(LEAST_LIFE_WALL_NANOS, life));
    return true;
  }
}
