package snsim.predict.queueing;

import java.util.ArrayList;
import java.util.List;
import snsim.predict.queueing.Solution.ClassSolution;
import snsim.predict.queueing.Solution.Solver;

/** A queueing network with any mix of open and closed classes. */
public final class QueueingNetwork {
  private final List<Station> stations;
  private final List<JobClass> classes;
  private final List<OpenLoad> openLoads = new ArrayList<>();

  /** Creates a network. Each class has a demand for each station. */
  public QueueingNetwork(List<Station> stations, List<JobClass> classes) {
    this.stations = List.copyOf(stations);
    this.classes = List.copyOf(classes);
    for (int k = 0; k < stations.size(); k++) {
      openLoads.add(new OpenLoad(stations.get(k), k, classes));
    }
  }

  /** Solves the network: exactly if its populations are small, and approximately if not. */
  public Solution solve() {
    int[] population = population();
    if (ExactMva.states(population) == 1) {
      return solution(Solver.OPEN, new PopulationState(this));
    }
    return new ExactMva(this)
        .solve(population)
        .map(state -> solution(Solver.EXACT_MVA, state))
        .orElseGet(this::approximate);
  }

  Solution approximate() {
    return solution(Solver.APPROXIMATE_MVA, new Linearizer(this).solve(population()));
  }

  List<Station> stations() {
    return stations;
  }

  List<JobClass> classes() {
    return classes;
  }

  OpenLoad openLoad(int station) {
    return openLoads.get(station);
  }

  /** Closed jobs that visit an overloaded station end up in its queue, and load nothing else. */
  private int[] population() {
    int[] population = new int[classes.size()];
    for (int c = 0; c < population.length; c++) {
      population[c] = classes.get(c).population();
      for (int k = 0; k < stations.size(); k++) {
        if (openLoad(k).overloaded() && classes.get(c).at(k).seconds() > 0) {
          population[c] = 0;
        }
      }
    }
    return population;
  }

  private Solution solution(Solver method, PopulationState closed) {
    PopulationState visitor = new PopulationState(this);
    List<ClassSolution> flows = new ArrayList<>();
    for (int c = 0; c < classes.size(); c++) {
      JobClass jobs = classes.get(c);
      // A Poisson arrival finds the network in its mean state.
      double response = closed.throughput(c) > 0 ? closed.response(c) : visitor.visit(c, closed);
      flows.add(
          new ClassSolution(
              jobs.rate() + closed.throughput(c), response, greatestThroughput(jobs)));
    }
    List<Double> utilizations = new ArrayList<>();
    for (int k = 0; k < stations.size(); k++) {
      double open = openLoad(k).utilization();
      utilizations.add(Math.max(open, Math.min(1, open + closed.utilization(k))));
    }
    return new Solution(method, flows, utilizations);
  }

  private double greatestThroughput(JobClass jobs) {
    double greatest = Double.POSITIVE_INFINITY;
    for (int k = 0; k < stations.size(); k++) {
      double each = jobs.at(k).seconds() / stations.get(k).capacity();
      if (each > 0) {
        double others = openLoad(k).utilization() - jobs.rate() * each;
        greatest = Math.min(greatest, Math.max(0, 1 - others) / each);
      }
    }
    return greatest;
  }
}
