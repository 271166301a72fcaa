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

/**
 * Carries out clients' commands, such as a shift or a pause, on the run's own thread between two of
 * its steps.
 */
final class Steering implements RunWatcher {
  private static final long PATIENCE_SECONDS = 30;

  private final SnapshotRecorder recorder;
  private final Pace pace;
  private final BlockingQueue<PendingCommand<?>> commands = new LinkedBlockingQueue<>();
  private volatile @Nullable RunProgress progress;
  private volatile boolean paused;
  private volatile boolean ended;
  private boolean followingUp;

  private record PendingCommand<T>(Function<PausedRun, T> action, CompletableFuture<T> reply) {
    void carryOut(PausedRun run) {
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
  public void between(PausedRun run) {
    long now = run.reading().timeNanos();
    if (!followingUp) {
      recorder.record(run);
      if (progress == null) {
        pace.restart(pace.limit(), now);
      }
      progress = run.progress();
    }
    if (run.followingUp() && !followingUp) {
      // The follow-up is not part of what clients watch, so it is neither shown nor paced.
      followingUp = true;
      recorder.renew(run);
      progress = new RunProgress(now, now, run.progress().events());
    }
    if (run.ended()) {
      end();
      return;
    }
    for (PendingCommand<?> command = next(now); command != null; command = next(now)) {
      command.carryOut(run);
    }
    if (!followingUp) {
      run.limitStep(now + pace.stepNanos());
    }
  }

  /**
   * Queues an action for the run's thread. If the thread has not taken the action within 30 s, it
   * is withdrawn and the client is told so.
   */
  <T> CompletableFuture<T> submit(Function<PausedRun, T> action) {
    PendingCommand<T> command = new PendingCommand<>(action, new CompletableFuture<>());
    commands.add(command);
    if (ended) {
      end();
    }
    CompletableFuture.delayedExecutor(PATIENCE_SECONDS, TimeUnit.SECONDS)
        .execute(() -> withdraw(command));
    return command.reply;
  }

  private void withdraw(PendingCommand<?> command) {
    if (commands.remove(command)) {
      String reason = "the run is starting or busy, and nothing was changed; try again";
      command.reply.completeExceptionally(new RefusedRequest(RefusedRequest.UNAVAILABLE, reason));
    }
  }

  /** Pauses or resumes. Call it only from a submitted action. */
  void setPaused(PausedRun run, boolean wanted) {
    paused = wanted;
    recorder.renew(run);
    setPace(run, pace.limit());
  }

  /** Sets the pace, which may be infinite. Call it only from a submitted action. */
  void setPace(PausedRun run, double limit) {
    pace.restart(limit, run.reading().timeNanos());
  }

  /** Refuses all waiting and later commands. */
  void end() {
    ended = true;
    for (PendingCommand<?> command = commands.poll(); command != null; command = commands.poll()) {
      command.reply.completeExceptionally(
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

  private @Nullable PendingCommand<?> next(long nowNanos) {
    try {
      return paused
          ? commands.take()
          : commands.poll(followingUp ? 0 : pace.waitNanos(nowNanos), TimeUnit.NANOSECONDS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new CancellationException("the run was interrupted");
    }
  }
}
