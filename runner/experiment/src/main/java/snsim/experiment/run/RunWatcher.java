package snsim.experiment.run;

import java.util.List;
import snsim.experiment.diagnosis.InFlightRequest;
import snsim.kernel.engine.RunReading;

/** Sees a run between its steps, on the run's own thread. The run waits until it returns. */
@FunctionalInterface
public interface RunWatcher {
  /** The watcher that does nothing. */
  RunWatcher NONE = run -> {};

  /** Called at time 0 and after every step, which lasts about a tenth of a second at most. */
  void between(PausedRun run);

  /** Returns a watcher that calls this one and then another. */
  default RunWatcher andThen(RunWatcher next) {
    return run -> {
      between(run);
      next.between(run);
    };
  }

  /** A run that stands between two steps. Only {@link #amend} can affect its results. */
  interface PausedRun {
    /** Returns the plan that the run follows. */
    RunPlan plan();

    /** Returns the latest reading, with the response times and notes of the last step. */
    RunReading reading();

    /** Asks the nodes for the oldest requests in flight, and returns them oldest first. */
    List<InFlightRequest> inFlight(int most);

    /** Returns the workers that hold the nodes; none if they are in this JVM. */
    List<WorkerLoad> workers();

    /** Returns how far the run has come. */
    RunProgress progress();

    /** Returns whether the measured period is over, so that no shift can take effect any more. */
    boolean followingUp();

    /** Returns whether this is the last call. */
    boolean ended();

    /** Ends the next step no later than the given time, which lies ahead. */
    void limitStep(long timeNanos);

    /** Follows another plan, which differs only in what lies ahead: a new shift, or a stop. */
    void amend(RunPlan plan);
  }
}
