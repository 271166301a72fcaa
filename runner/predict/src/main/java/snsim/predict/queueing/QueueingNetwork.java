package snsim.predict.queueing;

import java.util.ArrayList;
import java.util.List;
import snsim.predict.queueing.Solution.ClassSolution;
import snsim.predict.queueing.Solution.Solver;

/** A queueing network with any mix of open and closed classes. */
public final class QueueingNetwork {
  private final List<Station> stations;
  private final List<JobClass> classes;
  private final List<StationQueue> queues = new ArrayList<>();
  private final double[] greatestThroughputs;

  /** Creates a network. Each class has a demand for each station. */
  public QueueingNetwork(List<Station> stations, List<JobClass> classes) {
    this.stations = List.copyOf(stations);
    this.classes = List.copyOf(classes);
    double[] secondsAlone = classes.stream().mapToDouble(JobClass::secondsAlone).toArray();
    for (int k = 0; k < stations.size(); k++) {
      queues.add(new StationQueue(stations.get(k), k, classes, secondsAlone));
    }
    greatestThroughputs = classes.stream().mapToDouble(this::rateThatFills).toArray();
  }

  /**
   * Solves the network: for every smaller population too if there are few, and by iteration if not.
   */
  public Solution solve() {
    int[] population = population();
    if (ExactMva.states(population) == 1) {
      return solution(Solver.OPEN, new PopulationState(this));
    }
    return new ExactMva(this)
        .solve(population)
        .map(state -> solution(Solver.RECURSION, state))
        .orElseGet(this::approximate);
  }

  Solution approximate() {
    return solution(Solver.LINEARIZER, new Linearizer(this).solve(population()));
  }

  /** Whether the equations of every station are exact. */
  boolean hasProductForm() {
    return queues.stream().allMatch(StationQueue::isSolvedExactly)
        && classes.stream().allMatch(jobs -> jobs.homes() == 1);
  }

  List<Station> stations() {
    return stations;
  }

  List<JobClass> classes() {
    return classes;
  }

  StationQueue queue(int station) {
    return queues.get(station);
  }

  double greatestThroughput(int jobClass) {
    return greatestThroughputs[jobClass];
  }

  /** Closed jobs that visit an overloaded station end up in its queue, and load nothing else. */
  private int[] population() {
    int[] population = new int[classes.size()];
    for (int c = 0; c < population.length; c++) {
      population[c] = classes.get(c).population();
      for (int k = 0; k < stations.size(); k++) {
        StationDemand demand = classes.get(c).at(k);
        if (demand.seconds() > 0 && queue(k).overloadedAt(demand.priority())) {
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
          new ClassSolution(jobs.rate() + closed.throughput(c), response, greatestThroughput(c)));
    }
    List<Double> utilizations = new ArrayList<>();
    for (int k = 0; k < stations.size(); k++) {
      double open = queue(k).openUtilization();
      utilizations.add(Math.max(open, Math.min(1, open + closed.utilization(k))));
    }
    boolean exact =
        method != Solver.LINEARIZER
            && hasProductForm()
            && flows.stream().allMatch(flow -> Double.isFinite(flow.responseSeconds()));
    return new Solution(method, exact, flows, utilizations);
  }

  private double rateThatFills(JobClass jobs) {
    double greatest = Double.POSITIVE_INFINITY;
    for (int k = 0; k < stations.size(); k++) {
      double each = jobs.at(k).seconds() / stations.get(k).capacity();
      if (each > 0) {
        double others = queue(k).openUtilizationFrom(jobs.at(k).priority()) - jobs.rate() * each;
        greatest = Math.min(greatest, Math.max(0, 1 - others) / each);
      }
    }
    return greatest;
  }
}
