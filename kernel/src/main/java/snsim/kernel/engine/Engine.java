package snsim.kernel.engine;

import snsim.kernel.AddressedMessage;
import snsim.kernel.Portable;

/**
 * One run of a model, driven from outside in steps of simulated time. Between steps every node
 * stands at the same time. Neither the length of the steps nor reading the run changes its results.
 */
public interface Engine extends AutoCloseable {
  /**
   * Handles every event before the given time.
   *
   * @throws SimulationFailure if an actor throws
   * @throws java.util.concurrent.CancellationException if the calling thread is interrupted
   */
  void advanceTo(long timeNanos);

  /** Delivers a message on every node that has its port, before the events of the present time. */
  void broadcast(AddressedMessage<?> addressed);

  /** Reads every node's figures, and collects the notes left since the last reading. */
  RunReading read();

  /** Puts a question to every node. Asking changes nothing. */
  NodeAnswers ask(Portable question);

  @Override
  void close();
}
