package snsim.predict;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import snsim.experiment.results.Resource;
import snsim.predict.queueing.Solution;

/**
 * A scenario's steady state, by analysis. A figure that does not exist is NaN.
 *
 * @param classes in the scenario's order
 * @param utilization fractions of the whole machine, for the resources that serve queues. Where
 *     open arrivals overload one, the figure is the load offered.
 * @param caveats what the scenario has that the estimate leaves out
 */
public record Prediction(
    Solution.Solver method,
    List<ClassPrediction> classes,
    Map<Resource, Double> utilization,
    Bottleneck bottleneck,
    boolean saturated,
    List<String> caveats) {

  /**
   * One class.
   *
   * @param standAloneSeconds the response time of one request on an idle machine
   * @param greatestThroughput the rate that would fill a resource, while the other open classes
   *     keep their rates
   * @param tempPages written to and read from temporary files, for each request
   */
  public record ClassPrediction(
      String name,
      double responseSeconds,
      double standAloneSeconds,
      double throughput,
      double greatestThroughput,
      double joinDegree,
      double tempPages,
      Balance balance) {}

  /**
   * How many disks one fully busy CPU keeps busy with a class's work.
   *
   * @param instructionsPerPage for each page that is read or written
   * @param disksPerCpu with the class's own mix of accesses
   * @param inSequence the same figure if all pages were read in sequence
   * @param atRandom the same figure if each page took an access of its own
   */
  public record Balance(
      double instructionsPerPage, double disksPerCpu, double inSequence, double atRandom) {}

  /** Returns a resource's utilization, or NaN if it is not predicted. */
  public double utilization(Resource resource) {
    return utilization.getOrDefault(resource, Double.NaN);
  }

  /** Finds a class by its name. */
  public Optional<ClassPrediction> workloadClass(String name) {
    return classes.stream().filter(each -> each.name.equals(name)).findFirst();
  }
}
