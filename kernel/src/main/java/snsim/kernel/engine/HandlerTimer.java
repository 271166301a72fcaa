package snsim.kernel.engine;

import org.apache.pekko.actor.ActorRef;
import snsim.kernel.Port;

/** Counts a partition's messages, and times a sample of their handlers on the wall clock. */
final class HandlerTimer {
  /** Every 509th handler is timed: a prime, so as not to match a cycle of messages. */
  private static final int PERIOD = 509;

  private final long[] timedMessages = new long[Port.LIMIT];
  private final long[] timedNanos = new long[Port.LIMIT];
  private long periods;
  private int untilTimed = PERIOD;

  void tell(ActorRef actor, int port, Object message) {
    // One call site for both cases, so that the compiler inlines Pekko's delivery only once.
    boolean timed = --untilTimed == 0;
    long start = timed ? System.nanoTime() : 0;
    // Nobody reads the sender. With none, Pekko would look up its dead-letter actor each time.
    actor.tell(message, actor);
    if (timed) {
      timedNanos[port] += System.nanoTime() - start;
      timedMessages[port]++;
      untilTimed = PERIOD;
      periods++;
    }
  }

  long messages() {
    return periods * PERIOD + (PERIOD - untilTimed);
  }

  PartitionReading.ActorKind read(Port<?> port, long messages) {
    int index = port.index();
    return new PartitionReading.ActorKind(
        index, port.name(), messages, timedMessages[index], timedNanos[index]);
  }
}
