package snsim.cluster.member;

import snsim.kernel.engine.SimulationFailure;

/** A worker is gone, with the work that it held. Another can repeat that work. */
public final class WorkerLost extends RuntimeException {
  /** A run that has lost this many workers may itself be what kills them. */
  private static final int MOST_LOSSES = 5;

  private static final long serialVersionUID = 1;

  WorkerLost(String worker, String reason) {
    super("lost worker " + worker + ": " + reason);
  }

  /** Ends the run if it has now lost too many workers. The count includes this loss. */
  public void giveUpAt(int losses) {
    if (losses >= MOST_LOSSES) {
      throw new SimulationFailure(
          getMessage() + "; one run has now been lost " + losses + " times", null);
    }
  }
}
