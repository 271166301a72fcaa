package snsim.kernel.engine;

import java.util.function.BooleanSupplier;

/**
 * Waits without sleeping. Waking a thread takes longer than a window, and the system may wake it on
 * the core of the very thread that it works with. A thread that stays runnable is soon moved to a
 * free core, and until then it yields to its peer.
 */
public final class BusyWait {
  /** After so long, the awaited thread has probably lost its core, perhaps to this one. */
  private static final long PURE_SPIN_NANOS = 20_000;

  private BusyWait() {}

  /** Waits until a condition holds or the time is up, and returns whether it holds. */
  public static boolean until(BooleanSupplier condition, long mostNanos) {
    long start = System.nanoTime();
    while (!condition.getAsBoolean()) {
      long waited = System.nanoTime() - start;
      if (waited >= mostNanos) {
        return false;
      } else if (waited < PURE_SPIN_NANOS) {
        Thread.onSpinWait();
      } else {
        giveWay();
      }
    }
    return true;
  }

  @SuppressWarnings("ThreadPriorityCheck") // Only speed depends on the scheduler's answer.
  private static void giveWay() {
    Thread.yield();
  }
}
