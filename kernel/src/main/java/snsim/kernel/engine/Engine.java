package snsim.kernel.engine;

import snsim.kernel.AddressedMessage;

/**
 * One run of a model, driven from outside in steps of simulated time. Between steps every node
 * stands at the same time. Where the steps end, and how often the run is read, does not affect it.
 */
public interface Engine extends AutoCloseable {
  /**
   * Handles every event before the given time.
   *
   * @throws SimulationFailure if an actor throws
   * @throws java.util.concurrent.CancellationException if the calling thread is interrupted
   */
  void advanceTo(long timeNanos);

  /** Delivers a letter to every node that has its port, before the events of the current time. */
  void broadcast(AddressedMessage<?> addressed);

  /** Reads every node, and takes the notes left since the last reading. */
  RunReading read();

  @Override
  void close();
}
