package snsim.predict.queueing;

import java.util.List;

/**
 * A network's steady state.
 *
 * @param exact whether the network has product form, and the method solves it with no error
 * @param utilizations for each station; 1 or more where open arrivals bring too much work
 */
public record Solution(
    Solver method, boolean exact, List<ClassSolution> classes, List<Double> utilizations) {
  /** How the network was solved. */
  public enum Solver {
    /** It has only open classes, which need no iteration. */
    OPEN,
    /** Mean value analysis over every smaller population. */
    RECURSION,
    /** The Linearizer approximation of mean value analysis. */
    LINEARIZER
  }

  /**
   * One class's figures.
   *
   * @param responseSeconds infinite if the class visits an overloaded station
   * @param greatestThroughput the rate at which the class would fill a station, while the other
   *     open classes of its priority or above keep their rates; infinite if it visits none
   */
  public record ClassSolution(
      double throughput, double responseSeconds, double greatestThroughput) {}
}
