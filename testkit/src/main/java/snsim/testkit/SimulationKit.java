package snsim.testkit;

import java.util.List;
import snsim.api.output.SummaryJson;
import snsim.experiment.Experiment;
import snsim.experiment.RunStore;
import snsim.experiment.results.ClassResult;
import snsim.experiment.results.Estimate;
import snsim.experiment.results.Figure;
import snsim.experiment.results.Period;
import snsim.experiment.results.PointResult;
import snsim.experiment.results.Status;
import snsim.experiment.results.Summary;
import snsim.experiment.run.LocalExecutor;
import snsim.experiment.run.LocalSimulations;
import snsim.experiment.run.RunWatcher;
import snsim.policy.PolicyDefinition;
import snsim.workload.hocon.Key;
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
    TestScenario setup = TestScenario.of(scenario, policies);
    Study study = setup.study().draft().set(Key.of("run", "checked"), "true").build();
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
    return ofClass(workloadClass, Figure.RESPONSE_TIME);
  }

  /** Returns a class's completions a second. */
  public double throughputPerSecond(String workloadClass) {
    return ofClass(workloadClass, Figure.THROUGHPUT);
  }

  /** Returns the mean number of processors of a class's joins. */
  public double meanJoinDegree(String workloadClass) {
    return ofClass(workloadClass, Figure.JOIN_DEGREE);
  }

  /** Returns the busy fraction of all CPUs. */
  public double cpuUtilization() {
    return required(measured.get(Figure.CPU_UTILIZATION), "CPU utilization");
  }

  /**
   * Returns any figure by its column in summary.csv, as in {@code disk_utilization}. A class's
   * figure has the class's name in front, as in {@code joins.temp_io_pages}.
   */
  public double figure(String name) {
    return required(measured.named(name), name);
  }

  /** Returns all figures, as {@code summary.json} would hold them. */
  public String summaryJson() {
    return SummaryJson.of(summary).toString();
  }

  private double ofClass(String workloadClass, Figure figure) {
    List<String> names = measured.classes().stream().map(ClassResult::name).toList();
    ClassResult result = measured.classes().get(TestScenario.indexOf(workloadClass, names));
    return required(result.get(figure), figure.words() + " of " + workloadClass);
  }

  private double required(Estimate figure, String what) {
    if (!figure.exists()) {
      throw new AssertionError(
          "the run has no " + what + "; its status is " + summary.points().get(0).status().key());
    }
    return figure.mean();
  }
}
