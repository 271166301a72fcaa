package snsim.predict.demand;

import java.util.List;
import snsim.experiment.results.Resource;
import snsim.kernel.Time;
import snsim.predict.queueing.Demand;
import snsim.workload.scenario.Hardware;
import snsim.workload.scenario.Step;

/**
 * The work of a job that is given as service times.
 *
 * @param scale a factor on its times at CPUs and disks
 */
record StepWork(Platform platform, Work work, double scale) {
  void add(List<Step> steps, Spread arrivals) {
    Spread here = arrivals;
    for (Step step : steps) {
      Integer target = step.node();
      if (target != null) {
        Spread there = Spread.over(new int[] {target}, platform.nodes());
        work.delay(here.remoteShare(there) * platform.latencySeconds());
        here = there;
      }
      String group = step.across();
      if (group == null) {
        serve(step, here);
      } else {
        int[] nodes = platform.scenario().machine().nodesOf(group).toArray();
        Spread all = Spread.over(nodes, platform.nodes());
        work.delay(2 * platform.latencySeconds() * (nodes.length > 1 ? 1 : here.remoteShare(all)));
        serve(step, all);
      }
    }
  }

  private void serve(Step step, Spread where) {
    double each = Time.seconds(step.meanNanos()) / where.degree();
    if (step.resource() == Step.Resource.DELAY) {
      work.delay(each);
      return;
    }
    boolean cpu = step.resource() == Step.Resource.CPU;
    for (int node = 0; node < platform.nodes(); node++) {
      Hardware hardware = platform.hardware().get(node);
      double seconds = scale * each / (cpu ? hardware.cpu().speed() : hardware.disks().speed());
      double visits = where.shares()[node] * where.degree();
      Demand demand =
          step.distribution() == Step.Distribution.CONSTANT
              ? Demand.constant(visits, seconds)
              : Demand.exponential(visits, seconds);
      work.add(cpu ? Resource.CPU : Resource.DISK, node, demand.critical(1 / where.degree()));
    }
  }
}
