package snsim.node.transaction;

import snsim.kernel.RoundingCarry;
import snsim.kernel.Time;
import snsim.kernel.random.RandomStream;

/** Poisson arrivals. They are memoryless, so a change of rate just draws the next arrival anew. */
final class PoissonArrivals {
  private final RequestIntake intake;
  private final RandomStream random;
  private final RoundingCarry carry = new RoundingCarry();
  private double ratePerSecond;
  private int generation;

  PoissonArrivals(RequestIntake intake, RandomStream random) {
    this.intake = intake;
    this.random = random;
  }

  /** Brings so many requests a second from now on. */
  void follow(double rate) {
    if (rate != ratePerSecond) {
      ratePerSecond = rate;
      generation++;
      if (rate > 0) {
        drawNext();
      }
    }
  }

  private void drawNext() {
    int drawnIn = generation;
    double gap = random.exponential(Time.SECOND / ratePerSecond);
    if (gap < (double) Time.LIMIT) {
      intake.after(carry.round(gap), () -> arrive(drawnIn));
    }
  }

  private void arrive(int drawnIn) {
    if (drawnIn == generation) {
      intake.submit(1, ending -> {});
      drawNext();
    }
  }
}
