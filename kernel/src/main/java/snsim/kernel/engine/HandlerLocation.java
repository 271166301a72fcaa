package snsim.kernel.engine;

import java.util.Optional;

/** The simulated time, the node and the actor of a running handler, for log lines. */
public record HandlerLocation(long timeNanos, int node, String actor) {
  /** Returns the location of the handler that the calling thread is running, if any. */
  public static Optional<HandlerLocation> current() {
    HostedNode node = RunningNode.ofThisThread().node;
    return node == null ? Optional.empty() : Optional.of(node.handlerLocation());
  }
}
