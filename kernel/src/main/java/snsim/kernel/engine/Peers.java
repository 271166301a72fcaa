package snsim.kernel.engine;

/**
 * One runner's connection to all the others, be they threads or workers. They talk in rounds: each
 * runner posts once in a round, and collects every round of the others, in order.
 */
public interface Peers {
  /**
   * Sends each peer its events and the promise, even if there is no event for it. It must not wait
   * for a peer, and must not keep {@code events}, which are cleared afterwards.
   */
  void post(long promiseNanos, OutgoingEvents events);

  /**
   * Waits for every peer's oldest round that is not collected yet, has the runner {@link
   * NodeRunner#accept accept} its events, and returns the least promise of that round.
   */
  long collect();
}
