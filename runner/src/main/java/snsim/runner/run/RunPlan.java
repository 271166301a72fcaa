package snsim.runner.run;

import snsim.kernel.Letter;
import snsim.kernel.Model;

/** A request that has been read. Every JVM makes the same plan from the same request. */
public interface RunPlan {
  /** Returns the request, from which another JVM can make this plan. */
  RunRequest request();

  /** Returns the machine at time 0. */
  Model model();

  /** Returns the letter to broadcast for the shift at the given time. */
  Letter<?> shiftAt(long timeNanos);
}
