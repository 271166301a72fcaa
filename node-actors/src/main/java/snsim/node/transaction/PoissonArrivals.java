package snsim.node.transaction;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import snsim.kernel.RoundingCarry;
import snsim.kernel.Time;
import snsim.kernel.random.RandomStream;
import snsim.workload.scenario.Cycle;

/** Poisson arrivals. They are memoryless, so a change of rate just draws the next arrival anew. */
final class PoissonArrivals {
  private final RequestIntake intake;
  private final RandomStream random;
  private final RoundingCarry carry = new RoundingCarry();
  private double ratePerSecond;
  private @Nullable Cycle cycle;
  private @Nullable CyclicGaps cyclic;
  private int generation;

  PoissonArrivals(RequestIntake intake, RandomStream random) {
    this.intake = intake;
    this.random = random;
  }

  /** Brings so many requests a second from now on, times the factor of any cycle. */
  void follow(double rate, @Nullable Cycle nextCycle) {
    if (rate != ratePerSecond || !Objects.equals(nextCycle, cycle)) {
      ratePerSecond = rate;
      cycle = nextCycle;
      cyclic = nextCycle == null ? null : new CyclicGaps(nextCycle);
      generation++;
      if (rate > 0) {
        drawNext();
      }
    }
  }

  private void drawNext() {
    int drawnIn = generation;
    double mean = Time.SECOND / ratePerSecond;
    double gap =
        cyclic == null ? random.exponential(mean) : cyclic.next(intake.now(), mean, random);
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
