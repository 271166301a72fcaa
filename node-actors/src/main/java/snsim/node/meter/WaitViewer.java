package snsim.node.meter;

import java.util.List;

/** Is shown what stands in a node's queues, when someone asks about the requests in flight. */
public interface WaitViewer {
  /** Whether a request is among those that are asked about. */
  boolean wants(long request);

  /** Shows one of a request's parts in a resource's queue, or in service there. */
  void waits(long request, Awaited what, boolean served);

  /** Shows a request that waits for a lock, with the keys of the attempts that hold it. */
  void waitsForLock(long request, LockedItem item, List<Long> holders);

  /** Shows the reply that a queue will send when it has served a request. */
  void holdsReply(Object message);
}
