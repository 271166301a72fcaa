package snsim.predict.queueing;

import java.util.Optional;

/**
 * Multi-class mean value analysis (Reiser and Lavenberg, 1980). An arriving job finds the network
 * as it would be without that job, so each population follows from those with one job fewer.
 */
final class ExactMva {
  /**
   * The limit on populations times classes times servers, which keeps a solution to milliseconds.
   */
  private static final double MOST_WORK = 200_000;

  /** The limit where the result is an approximation anyway, and each step costs more. */
  private static final double MOST_INEXACT_WORK = 10_000;

  /** A probability below this shows that rounding errors have taken over. */
  private static final double LEAST_PROBABILITY = -1e-9;

  /**
   * One population's solution.
   *
   * @param chances by station, the chance of each number of jobs that leaves a server idle
   */
  private record Solved(PopulationState state, double[][] chances) {}

  private final QueueingNetwork network;

  ExactMva(QueueingNetwork network) {
    this.network = network;
  }

  /** Returns the number of populations from the empty one up to the given one. */
  static double states(int[] population) {
    double states = 1;
    for (int jobs : population) {
      states *= jobs + 1.0;
    }
    return states;
  }

  /** Returns the solution, or nothing if it would take too long or is numerically unstable. */
  Optional<PopulationState> solve(int[] population) {
    double servers = 1;
    for (Station station : network.stations()) {
      servers += station.servers();
    }
    if (states(population) * population.length * servers
        > (network.hasProductForm() ? MOST_WORK : MOST_INEXACT_WORK)) {
      return Optional.empty();
    }
    int[] strides = new int[population.length];
    for (int c = 0; c < strides.length; c++) {
      strides[c] = c == 0 ? 1 : strides[c - 1] * (population[c - 1] + 1);
    }
    Solved[] solved = new Solved[(int) states(population)];
    for (int index = 0; index < solved.length; index++) {
      PopulationState state = new PopulationState(network);
      for (int c = 0; c < strides.length; c++) {
        int jobs = index / strides[c] % (population[c] + 1);
        if (jobs > 0) {
          state.settle(c, jobs, solved[index - strides[c]].state);
        }
      }
      double[][] chances = new double[network.stations().size()][];
      double[] spare = new double[chances.length];
      for (int k = 0; k < chances.length; k++) {
        chances[k] = chances(k, state, solved, index, strides);
        if (chances[k].length > 0 && chances[k][0] < LEAST_PROBABILITY) {
          return Optional.empty();
        }
        spare[k] = chances[k].length > 0 ? 0 : Double.NaN;
        for (int jobs = 0; jobs < chances[k].length; jobs++) {
          spare[k] += (chances[k].length - 1 - jobs) * chances[k][jobs];
        }
      }
      state.setSpareServers(spare);
      solved[index] = new Solved(state, chances);
    }
    return Optional.of(solved[solved.length - 1].state);
  }

  private double[] chances(
      int k, PopulationState state, Solved[] solved, int index, int[] strides) {
    Station station = network.stations().get(k);
    int servers = station.servers();
    if (!network.queue(k).hasExactSpareServers()) {
      return new double[0];
    }
    double[] chances = new double[servers];
    chances[0] = 1 - state.utilization(k);
    for (int jobs = 1; jobs < servers; jobs++) {
      for (int c = 0; c < strides.length; c++) {
        if (state.throughput(c) > 0) {
          double busy = state.throughput(c) * network.classes().get(c).at(k).seconds();
          double fewer = solved[index - strides[c]].chances[k][jobs - 1];
          chances[jobs] += busy / station.queues() * fewer / jobs;
        }
      }
      chances[0] -= chances[jobs] * (servers - jobs) / servers;
    }
    return chances;
  }
}
