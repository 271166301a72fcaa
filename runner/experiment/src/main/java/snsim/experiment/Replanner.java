package snsim.experiment;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import snsim.control.registry.Policies;
import snsim.experiment.StandAloneScenarios.NeededTime;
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
    Map<String, NeededTime> measured = new HashMap<>();
    new StandAloneScenarios(point, policies)
        .needed()
        .forEach(time -> measured.putIfAbsent(time.text(), time));
    SweepPoint timed =
        new StandAloneScenarios(changed, policies)
            .withTimes(
                time -> {
                  NeededTime known = measured.get(time.text());
                  return known == null ? measure(time) : known.nanosIn(running.point());
                });
    return RunPlan.of(running.request().withScenario(timed.text()), policies);
  }

  private @Nullable Long measure(NeededTime time) {
    RunPlan plan = RunPlan.of(new RunRequest(time.text(), List.of(), 0), policies);
    try (LocalSimulations simulations = LocalSimulations.using(1)) {
      return time.measuredNanos(RunDriver.run(plan, simulations, RunWatcher.NONE));
    }
  }
}
