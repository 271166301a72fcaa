package snsim.cluster.member;

/** What a run and a worker say over their link. Each call ends with one answer or one failure. */
public sealed interface WorkerMessage {
  /** Returns the number of the call. */
  long id();

  /** The run asks for something. */
  record Call(long id, Object request) implements WorkerMessage {}

  /** The worker reports the progress of a call that has not ended. */
  record Notice(long id, Object news) implements WorkerMessage {}

  /** The worker has done what was asked. */
  record Answer(long id, Object reply) implements WorkerMessage {}

  /**
   * The worker could not do what was asked.
   *
   * @param ofModel whether the scenario is at fault, so that it would fail in any JVM
   */
  record Failure(long id, String message, boolean ofModel) implements WorkerMessage {}
}
