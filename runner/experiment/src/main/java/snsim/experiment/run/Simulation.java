package snsim.experiment.run;

import java.util.List;
import snsim.kernel.Portable;
import snsim.kernel.engine.NodeAnswers;
import snsim.kernel.engine.RunReading;

/**
 * One run's nodes, wherever they are. Between calls they all stand at the same simulated time.
 * Where the steps end, and how often the run is read, does not affect it.
 */
public interface Simulation extends AutoCloseable {
  /**
   * The reading at the end of a step.
   *
   * @param advanceWallNanos the part of the step's wall time that grows with the step's length
   */
  record StepReading(RunReading reading, long advanceWallNanos) {}

  /**
   * Handles every event before the given time.
   *
   * @throws snsim.kernel.engine.SimulationFailure if the run cannot go on
   * @throws java.util.concurrent.CancellationException if the calling thread is interrupted
   */
  void advanceTo(long timeNanos);

  /**
   * Broadcasts the plan's shift of the present time. After a live shift, the plan is no longer the
   * one that the run started with.
   */
  void shift(RunPlan plan);

  /** Reads every node, and takes the response times and notes left since the last reading. */
  RunReading read();

  /** Puts a question to every node. Asking changes nothing. */
  NodeAnswers ask(Portable question);

  /** Advances and then reads. For nodes on workers, this takes one round trip instead of two. */
  default StepReading advanceAndRead(long timeNanos) {
    long start = System.nanoTime();
    advanceTo(timeNanos);
    long advanceWallNanos = System.nanoTime() - start;
    return new StepReading(read(), advanceWallNanos);
  }

  /** Returns the workers that hold the nodes; none if they are in this JVM. */
  default List<WorkerLoad> workers() {
    return List.of();
  }

  @Override
  void close();
}
