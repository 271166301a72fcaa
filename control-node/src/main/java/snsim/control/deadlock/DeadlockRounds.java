package snsim.control.deadlock;

import it.unimi.dsi.fastutil.longs.Long2LongMap;
import it.unimi.dsi.fastutil.longs.Long2LongOpenHashMap;
import java.util.ArrayList;
import java.util.List;
import snsim.control.protocol.RequestId;

/**
 * Chooses the requests to abort from each round of reports of who waits for whom. An edge that is
 * out of date could show a deadlock that does not exist, so none is used.
 *
 * <p>An edge can be stale in two ways. The wait may have ended before another edge of the supposed
 * cycle appeared; so a round uses only edges seen at one instant, and nothing of earlier rounds. Or
 * the edge may belong to a request whose abort is still on its way to that node; so such requests
 * are remembered and their edges left out.
 */
final class DeadlockRounds {
  /** An ended request is forgotten after this many rounds in which no node mentioned it. */
  private static final int MEMORY_ROUNDS = 64;

  private final List<WaitEdge> edges = new ArrayList<>();
  private final Long2LongMap lastMentionOfEnded = new Long2LongOpenHashMap();
  private long round;

  /** Adds a node's edges to the current round. */
  void report(List<WaitEdge> reported) {
    edges.addAll(reported);
  }

  /** Notes that a request is being aborted. */
  void ended(long key) {
    lastMentionOfEnded.put(key, round);
  }

  /** Closes the round, and returns its victims. */
  List<RequestId> close() {
    round++;
    WaitForGraph graph = new WaitForGraph();
    for (WaitEdge edge : edges) {
      boolean waiterEnded = mention(edge.waiter());
      boolean blockerEnded = mention(edge.blocker());
      if (!waiterEnded && !blockerEnded) {
        graph.add(edge);
      }
    }
    edges.clear();
    lastMentionOfEnded.values().removeIf((long last) -> round - last > MEMORY_ROUNDS);
    List<RequestId> victims = graph.victims();
    victims.forEach(victim -> ended(victim.key()));
    return victims;
  }

  private boolean mention(RequestId id) {
    boolean ended = lastMentionOfEnded.containsKey(id.key());
    if (ended) {
      ended(id.key());
    }
    return ended;
  }
}
