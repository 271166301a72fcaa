package snsim.node.transaction;

import java.util.function.Consumer;

/** What an {@link ArrivalSource} sees of its node. */
interface RequestIntake {
  /** Returns the simulated time. */
  long now();

  /** Runs an action after a delay. */
  void after(long delayNanos, Runnable action);

  /** Lets a request of the source's class arrive now, and calls back when it has ended. */
  default void submit(Consumer<RequestEnding> onEnd) {
    submit(1, onEnd);
  }

  /** The same for a request whose work is the given multiple of its class's. */
  void submit(double scale, Consumer<RequestEnding> onEnd);
}
