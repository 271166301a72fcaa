package snsim.kernel.engine;

import java.util.Optional;

/** Where in a run a handler is: what a log line needs to say. */
public record HandlerLocation(long timeNanos, int node, String actor) {
  /** Returns those of the handler that the calling thread is in, if it is in one. */
  public static Optional<HandlerLocation> current() {
    HostedNode node = RunningNode.ofThisThread().node;
    return node == null ? Optional.empty() : Optional.of(node.handlerLocation());
  }
}
