package snsim.live;

import java.io.UncheckedIOException;
import java.util.Optional;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import snsim.experiment.run.RunProgress;
import snsim.experiment.run.RunWatcher;
import snsim.live.http.RefusedRequest;
import snsim.live.view.SnapshotRecorder;

/** Carries out the server's orders on the run's own thread, between its steps. */
final class Steering implements RunWatcher {
  private static final long PATIENCE_SECONDS = 30;

  private final SnapshotRecorder recorder;
  private final Pace pace;
  private final BlockingQueue<SteeringOrder<?>> orders = new LinkedBlockingQueue<>();
  private volatile @Nullable RunProgress progress;
  private volatile boolean paused;
  private volatile boolean ended;

  private record SteeringOrder<T>(
      Function<RunWatcher.PausedRun, T> action, CompletableFuture<T> reply) {
    void carryOut(RunWatcher.PausedRun run) {
      try {
        reply.complete(action.apply(run));
      } catch (RefusedRequest | UncheckedIOException e) {
        reply.completeExceptionally(e);
      }
    }
  }

  Steering(SnapshotRecorder recorder, double paceLimit) {
    this.recorder = recorder;
    this.pace = new Pace(paceLimit);
  }

  @Override
  public void between(RunWatcher.PausedRun run) {
    long now = run.reading().timeNanos();
    recorder.record(run);
    if (progress == null) {
      pace.restart(pace.limit(), now);
    }
    progress = run.progress();
    if (run.ended()) {
      recorder.renew(run);
      end();
      return;
    }
    for (SteeringOrder<?> order = next(now); order != null; order = next(now)) {
      order.carryOut(run);
    }
    run.limitStep(now + pace.stepNanos());
  }

  /** Has the run's thread do something. An order that it does not reach in time is withdrawn. */
  <T> CompletableFuture<T> order(Function<RunWatcher.PausedRun, T> action) {
    SteeringOrder<T> order = new SteeringOrder<>(action, new CompletableFuture<>());
    orders.add(order);
    if (ended) {
      end();
    }
    CompletableFuture.delayedExecutor(PATIENCE_SECONDS, TimeUnit.SECONDS)
        .execute(
            () -> {
              if (orders.remove(order)) {
                order.reply.completeExceptionally(
                    new RefusedRequest(
                        RefusedRequest.UNAVAILABLE,
                        "the run is starting or busy, and nothing was changed; try again"));
              }
            });
    return order.reply;
  }

  /** Pauses or resumes. Only an order may call it. */
  void setPaused(RunWatcher.PausedRun run, boolean wanted) {
    paused = wanted;
    recorder.renew(run);
    setPace(run, pace.limit());
  }

  /** Sets the pace, which may be infinite. Only an order may call it. */
  void setPace(RunWatcher.PausedRun run, double limit) {
    pace.restart(limit, run.reading().timeNanos());
  }

  /** Refuses all orders from now on. */
  void end() {
    ended = true;
    for (SteeringOrder<?> order = orders.poll(); order != null; order = orders.poll()) {
      order.reply.completeExceptionally(
          new RefusedRequest(RefusedRequest.CONFLICT, "the run has ended"));
    }
  }

  /** Returns how far the run has come, once it has started. */
  Optional<RunProgress> progress() {
    return Optional.ofNullable(progress);
  }

  boolean paused() {
    return paused;
  }

  double paceLimit() {
    return pace.limit();
  }

  private @Nullable SteeringOrder<?> next(long nowNanos) {
    try {
      return paused ? orders.take() : orders.poll(pace.waitNanos(nowNanos), TimeUnit.NANOSECONDS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new CancellationException("the run was interrupted");
    }
  }
}
