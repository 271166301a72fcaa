package snsim.predict;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import snsim.experiment.results.Resource;
import snsim.predict.queueing.Solution;

/**
 * A scenario's steady state, by analysis. A figure that does not exist is NaN.
 *
 * @param exact whether the scenario is a product-form network, solved with no approximation
 * @param classes in the scenario's order
 * @param utilization fractions of the whole machine, for the resources that serve queues. Where
 *     open arrivals overload one, the figure is the load offered.
 * @param caveats what the scenario has that the estimate leaves out
 */
public record Prediction(
    Solution.Solver method,
    boolean exact,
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
   * @param warnings the largest first
   */
  public record ClassPrediction(
      String name,
      double responseSeconds,
      double standAloneSeconds,
      double throughput,
      double greatestThroughput,
      double joinDegree,
      double tempPages,
      Balance balance,
      List<DominantOmission> warnings) {
    /** Returns the causes of the warnings. */
    public List<String> omittedCauses() {
      return warnings.stream().map(DominantOmission::cause).toList();
    }
  }

  /**
   * Something that the prediction leaves out, and that probably makes a class's figures wrong.
   *
   * @param cause such as "lock waits"
   * @param responseSeconds a rough estimate of the response time with it; NaN if it may saturate
   *     the class
   */
  public record DominantOmission(String cause, double responseSeconds) {}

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

  /** Returns the same figures, for a scenario that has one more thing which they leave out. */
  Prediction leavingOut(String caveat) {
    List<String> all = Stream.concat(caveats.stream(), Stream.of(caveat)).toList();
    return new Prediction(method, false, classes, utilization, bottleneck, saturated, all);
  }

  /** Finds a class by its name. */
  public Optional<ClassPrediction> workloadClass(String name) {
    return classes.stream().filter(each -> each.name.equals(name)).findFirst();
  }
}
