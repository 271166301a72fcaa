package snsim.testkit;

import org.jspecify.annotations.Nullable;
import snsim.api.output.SummaryJson;
import snsim.experiment.Experiment;
import snsim.experiment.RunStore;
import snsim.experiment.results.ClassResult;
import snsim.experiment.results.Figure;
import snsim.experiment.results.Period;
import snsim.experiment.results.PointResult;
import snsim.experiment.results.Resource;
import snsim.experiment.results.Status;
import snsim.experiment.results.Summary;
import snsim.experiment.run.LocalExecutor;
import snsim.experiment.run.LocalSimulations;
import snsim.experiment.run.RunWatcher;
import snsim.policy.PolicyDefinition;
import snsim.workload.reader.Study;

/**
 * A whole simulation, run with the conservation checks on, and its figures for the measured period.
 */
public final class SimulationKit {
  private final Summary summary;
  private final Period measured;

  private SimulationKit(Summary summary) {
    this.summary = summary;
    measured = summary.points().get(0).measured();
  }

  /**
   * Runs a scenario to its end. If the run fails, so does the test, with the run's message.
   *
   * @param scenario HOCON text without a sweep
   * @param policies to offer beside those on the class path
   */
  public static SimulationKit run(String scenario, PolicyDefinition<?>... policies) {
    TestScenario setup = TestScenario.of(scenario, policies).with("run.checked = true");
    Study study = setup.study();
    try (LocalSimulations simulations = LocalSimulations.using(1);
        LocalExecutor executor =
            new LocalExecutor(1, simulations, setup.policies(), RunWatcher.NONE)) {
      Summary summary = new Experiment(study, executor, RunStore.NONE).run().summary();
      PointResult point = summary.points().get(0);
      if (point.status() == Status.FAILED) {
        throw new AssertionError(String.join("\n", point.warnings()));
      }
      return new SimulationKit(summary);
    }
  }

  /** Returns a class's mean response time. It fails if there is none, as in a saturated run. */
  public double meanResponseSeconds(String workloadClass) {
    return required(
        resultOf(workloadClass).responseTime().mean(), "response time of " + workloadClass);
  }

  /** Returns a class's completions a second. */
  public double throughputPerSecond(String workloadClass) {
    return required(resultOf(workloadClass).throughput().mean(), "throughput of " + workloadClass);
  }

  /** Returns the mean number of processors of a class's joins. */
  public double meanJoinDegree(String workloadClass) {
    return required(
        resultOf(workloadClass).figures().get(Figure.JOIN_DEGREE),
        "join degree of " + workloadClass);
  }

  /** Returns the busy fraction of all CPUs. */
  public double cpuUtilization() {
    return required(measured.utilization(Resource.CPU).mean(), "CPU utilization");
  }

  /** Returns all figures, as {@code summary.json} would hold them. */
  public String summaryJson() {
    return SummaryJson.of(summary).toString();
  }

  private ClassResult resultOf(String workloadClass) {
    return measured
        .classes()
        .get(
            TestScenario.indexOf(
                workloadClass, measured.classes().stream().map(ClassResult::name).toList()));
  }

  private double required(@Nullable Double figure, String what) {
    if (figure == null) {
      throw new AssertionError(
          "the run has no " + what + "; its status is " + summary.points().get(0).status().key());
    }
    return figure;
  }
}
