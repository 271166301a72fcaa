package snsim.runner.predict.demand;

import java.util.List;
import snsim.kernel.Time;
import snsim.runner.predict.queueing.Demand;
import snsim.runner.results.Resource;
import snsim.workload.scenario.Hardware;
import snsim.workload.scenario.Step;

/** The work of a job that is given as service times. */
final class StepWork {
  private StepWork() {}

  static void addTo(Work work, List<Step> steps, Spread arrivals, Platform platform) {
    Spread here = arrivals;
    for (Step step : steps) {
      Integer target = step.node();
      if (target != null) {
        Spread there = Spread.over(new int[] {target}, platform.nodes());
        work.delay(here.remoteShare(there) * platform.latencySeconds());
        here = there;
      }
      if (step.resource() == Step.Resource.DELAY) {
        work.delay(Time.seconds(step.meanNanos()));
        continue;
      }
      boolean cpu = step.resource() == Step.Resource.CPU;
      for (int node = 0; node < platform.nodes(); node++) {
        Hardware hardware = platform.hardware().get(node);
        double speed = cpu ? hardware.cpu().speed() : hardware.disks().speed();
        double seconds = Time.seconds(step.meanNanos()) / speed;
        Demand demand =
            step.distribution() == Step.Distribution.CONSTANT
                ? Demand.constant(here.shares()[node], seconds)
                : Demand.exponential(here.shares()[node], seconds);
        work.add(cpu ? Resource.CPU : Resource.DISK, node, demand);
      }
    }
  }
}
