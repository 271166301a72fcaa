package snsim.experiment;

import snsim.control.registry.Policies;
import snsim.experiment.results.ClassResult;
import snsim.experiment.results.PointResult;
import snsim.experiment.results.Summary;
import snsim.experiment.run.LocalExecutor;
import snsim.experiment.run.LocalSimulations;
import snsim.experiment.run.RunExecutor;
import snsim.experiment.run.RunWatcher;
import snsim.workload.reader.Scenarios;
import snsim.workload.reader.Study;

/** Runs small studies for tests, all on one actor system. */
public final class TestStudies {
  /** One CPU with 10 ms of exponential service, so that the rate is the load in percent. */
  public static final String QUEUE =
      """
      run { warmup = 5s, duration = 100s }
      machine { nodes = 1, cpu.discipline = fcfs }
      workload.jobs { arrivals.rate = 50, steps = [{ cpu = 10ms }] }
      """;

  public static final LocalSimulations SIMULATIONS = LocalSimulations.using(1);
  public static final Policies POLICIES = Policies.builtIn();

  private TestStudies() {}

  /** Runs a scenario, two runs at a time. */
  public static Summary run(String hocon, String... sets) {
    return run(Scenarios.study(hocon, sets), 2, RunWatcher.NONE);
  }

  /** Runs a study under a watcher. */
  public static Summary run(Study study, int jobs, RunWatcher watcher) {
    try (RunExecutor executor = new LocalExecutor(jobs, SIMULATIONS, POLICIES, watcher)) {
      return new Experiment(study, executor, RunStore.NONE).run().summary();
    }
  }

  /** Runs a scenario without a sweep. */
  public static PointResult point(String hocon, String... sets) {
    return run(hocon, sets).points().get(0);
  }

  /** Returns the first class of a point's measured period. */
  public static ClassResult first(PointResult point) {
    return point.measured().classes().get(0);
  }
}
