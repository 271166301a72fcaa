package snsim.cluster.member;

import snsim.kernel.engine.SimulationFailure;

/** A worker is gone, with the work that it held. Another can repeat that work. */
public final class WorkerLost extends RuntimeException {
  /** Work that has lost this many workers may be what kills them. */
  private static final int MOST_LOSSES = 5;

  private static final long serialVersionUID = 1;

  WorkerLost(String worker, String reason) {
    super("lost worker " + worker + ": " + reason);
  }

  /** Ends the run if this loss, counted from 1, is one too many for one piece of work. */
  public void giveUpAt(int losses) {
    if (losses >= MOST_LOSSES) {
      throw new SimulationFailure(
          getMessage() + "; one run has now been lost " + losses + " times", null);
    }
  }
}
