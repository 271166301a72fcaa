package snsim.node.transaction;

import java.util.function.Consumer;

/** What the source of a class's arrivals sees of its node. */
interface RequestIntake {
  long now();

  /** Runs an action after a delay. */
  void after(long delayNanos, Runnable action);

  /** Submits a request now, with {@code scale} times its class's work. Calls back at its end. */
  void submit(double scale, Consumer<RequestEnding> onEnd);
}
