package snsim.predict.queueing;

import java.util.Arrays;

/**
 * Approximate mean value analysis (Chandy and Neuse, 1982), whose cost does not depend on the
 * populations. It guesses the state with one job fewer from the share of each class that is at each
 * station, and corrects the guess by how those shares moved when a job was really taken away.
 */
final class Linearizer {
  private static final int CORRECTIONS = 3;

  /** Each class costs a correction one more solution, and among many, one job matters little. */
  private static final int MOST_CORRECTED_CLASSES = 12;

  private static final int MOST_ITERATIONS = 5000;

  /** An iteration that has not converged by then may be swinging between two states. */
  private static final int UNDAMPED_ITERATIONS = 50;

  private static final double TOLERANCE = 1e-8;

  private final QueueingNetwork network;
  private final int classes;
  private final int stations;

  /**
   * Indexed by the class that loses a job, any class, and a station: how much the share of the
   * second class's jobs at that station changes. Classes that have lost none share one table of
   * zeros.
   */
  private final double[][][] shifts;

  /** Likewise, without a station: how much the throughput of each of its terminals changes. */
  private final double[][] rateShifts;

  Linearizer(QueueingNetwork network) {
    this.network = network;
    classes = network.classes().size();
    stations = network.stations().size();
    shifts = new double[classes][][];
    Arrays.fill(shifts, new double[classes][stations]);
    rateShifts = new double[classes][classes];
  }

  PopulationState solve(int[] population) {
    long closed = Arrays.stream(population).filter(jobs -> jobs > 0).count();
    int corrections = closed <= MOST_CORRECTED_CLASSES ? CORRECTIONS : 0;
    PopulationState full = iterate(population, new PopulationState(network));
    for (int round = 0; round < corrections; round++) {
      PopulationState[] reduced = new PopulationState[classes];
      for (int absent = 0; absent < classes; absent++) {
        reduced[absent] = population[absent] > 0 ? iterate(less(population, absent), full) : full;
      }
      for (int absent = 0; absent < classes; absent++) {
        learn(absent, population, full, reduced[absent]);
      }
      full = iterate(population, full);
    }
    return full;
  }

  private void learn(int absent, int[] population, PopulationState full, PopulationState reduced) {
    int[] fewer = less(population, absent);
    shifts[absent] = new double[classes][stations];
    for (int c = 0; c < classes; c++) {
      if (fewer[c] > 0) {
        rateShifts[absent][c] =
            reduced.throughput(c) / fewer[c] - full.throughput(c) / population[c];
        for (int k = 0; k < stations; k++) {
          shifts[absent][c][k] = reduced.jobs(c, k) / fewer[c] - full.jobs(c, k) / population[c];
        }
      }
    }
  }

  private PopulationState iterate(int[] population, PopulationState start) {
    PopulationState state = start;
    for (int iteration = 0; iteration < MOST_ITERATIONS; iteration++) {
      PopulationState next = new PopulationState(network);
      for (int c = 0; c < classes; c++) {
        if (population[c] > 0) {
          next.settle(c, population[c], guessWithout(c, population, state));
        }
      }
      if (change(state, next) < TOLERANCE) {
        return next;
      }
      state = iteration < UNDAMPED_ITERATIONS ? next : next.halfwayTo(state);
    }
    return state;
  }

  /** Returns the largest relative change in a queue's length. */
  private double change(PopulationState state, PopulationState next) {
    double change = 0;
    for (int c = 0; c < classes; c++) {
      for (int k = 0; k < stations; k++) {
        double step = next.jobs(c, k) - state.jobs(c, k);
        change = Math.max(change, Math.abs(step) / (next.jobs(c, k) + TOLERANCE));
      }
    }
    return change;
  }

  private PopulationState guessWithout(int absent, int[] population, PopulationState state) {
    PopulationState guess = new PopulationState(network);
    int[] fewer = less(population, absent);
    for (int c = 0; c < classes; c++) {
      if (fewer[c] > 0) {
        double rate = state.throughput(c) / population[c] + rateShifts[absent][c];
        guess.setThroughput(c, Math.max(0, rate) * fewer[c]);
        for (int k = 0; k < stations; k++) {
          double share = state.jobs(c, k) / population[c] + shifts[absent][c][k];
          guess.setJobs(c, k, Math.max(0, share) * fewer[c]);
        }
      }
    }
    return guess;
  }

  private static int[] less(int[] population, int absent) {
    int[] fewer = population.clone();
    fewer[absent] = Math.max(0, fewer[absent] - 1);
    return fewer;
  }
}
