package snsim.experiment.verdict;

import java.util.List;
import snsim.experiment.results.Figure;
import snsim.experiment.statistics.BacklogGrowth;
import snsim.experiment.totals.CumulativeTotals;

/**
 * Decides whether one open class is overloaded, from how its backlog grew.
 *
 * @param totals since time 0, at each edge of the phase and then at each step of any follow-up
 * @param congestion what the class waited for in the phase
 */
record OverloadCheck(int index, List<CumulativeTotals> totals, Congestion congestion) {
  /** A growth that a stable queue at 90% load seldom shows, however short the period. */
  private static final double LEAST_GROWTH_TO_STOP = 30;

  /** A stall at memory or locks may pass by itself, so it takes more to call it an overload. */
  private static final double LEAST_GROWTH_OTHERWISE = 60;

  /** A backlog that grew steadily by this many requests is no stall, whatever it waits for. */
  private static final double LONGEST_STALL = 1000;

  /** With long requests a run sees few of them, so less growth must do if a resource is full. */
  static final double LEAST_GROWTH_WHEN_FULL = 12;

  /** With this many arrivals, an overload of a tenth shows clearly. */
  private static final double TELLING_ARRIVALS = 2000;

  /** A backlog that has grown for this many times the period is taken not to pass. */
  private static final double WATCHED_PERIODS = 4;

  private static final double SUSPECT_UTILIZATION = 0.7;

  /** Whether the backlog grew by more than chance explains, behind something that limits it. */
  boolean overloaded() {
    BacklogGrowth growth = growth();
    if (congestion.isFull()) {
      return growth.exceeds(LEAST_GROWTH_WHEN_FULL, 2) && growth.steady(2, 0.1);
    }
    return congestion.obstacle() != null
        && growth.exceeds(LEAST_GROWTH_OTHERWISE, 4)
        && growth.steady(4, 0.1);
  }

  /** Whether the evidence is so strong that the rest of the run can be left out. */
  boolean certain() {
    return lasting() && growth().exceeds(LEAST_GROWTH_TO_STOP, 6) && growth().steady(4, 0.15);
  }

  /** Whether it is an overload that is too clear to be a stall, and so is not worth waiting out. */
  boolean lasting() {
    return overloaded() && (congestion.isFull() || growth().total() >= LONGEST_STALL);
  }

  /** Whether watching the backlog for longer could change the verdict. */
  boolean inDoubt(double utilization, double periodArrivals) {
    BacklogGrowth growth = growth();
    if (certain() && growth.arrivals() >= WATCHED_PERIODS * periodArrivals) {
      return false;
    }
    return growth.exceeds(3, 1)
        || (utilization >= SUSPECT_UTILIZATION && growth.arrivals() < TELLING_ARRIVALS);
  }

  /** Whether the backlog shrank by more than chance explains. */
  boolean draining() {
    return growth().total() < -Math.sqrt(growth().arrivals());
  }

  private BacklogGrowth growth() {
    return new BacklogGrowth(series(Figure.IN_FLIGHT), series(Figure.ARRIVED));
  }

  private double[] series(Figure figure) {
    return totals.stream().mapToDouble(each -> each.machine().value(figure, index)).toArray();
  }
}
