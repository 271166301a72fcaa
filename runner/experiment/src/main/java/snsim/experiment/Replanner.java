package snsim.experiment;

import java.util.List;
import org.jspecify.annotations.Nullable;
import snsim.control.registry.Policies;
import snsim.experiment.run.LocalSimulations;
import snsim.experiment.run.RunDriver;
import snsim.experiment.run.RunPlan;
import snsim.experiment.run.RunRequest;
import snsim.experiment.run.RunWatcher;
import snsim.workload.reader.SweepPoint;

/**
 * Plans a run anew when its point changes under way, exactly as an {@link Experiment} would have
 * planned the changed point from the start.
 *
 * @param running the plan so far, which has the stand-alone times that the point needed
 */
public record Replanner(SweepPoint point, RunPlan running, Policies policies) {
  /**
   * Returns the new plan, after measuring on the calling thread any stand-alone time that only the
   * changed point needs. The plan is read from its request, as a replay's would be.
   */
  public RunPlan planOf(SweepPoint changed) {
    List<String> measured = new StandAloneScenarios(point, policies).classesToMeasure();
    StandAloneScenarios known = new StandAloneScenarios(running.point(), policies);
    StandAloneScenarios after = new StandAloneScenarios(changed, policies);
    SweepPoint timed =
        after.withTimes(
            name -> measured.contains(name) ? known.givenNanos(name) : measure(after, name));
    return RunPlan.of(running.request().withScenario(timed.text()), policies);
  }

  private @Nullable Long measure(StandAloneScenarios alone, String className) {
    RunPlan plan = RunPlan.of(new RunRequest(alone.textFor(className), List.of(), 0), policies);
    try (LocalSimulations simulations = LocalSimulations.using(1)) {
      return alone.measuredNanos(className, RunDriver.run(plan, simulations, RunWatcher.NONE));
    }
  }
}
