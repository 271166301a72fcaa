package snsim.predict.demand;

import java.util.List;
import snsim.experiment.results.Resource;
import snsim.kernel.Time;
import snsim.predict.queueing.StationDemand;
import snsim.workload.scenario.Hardware;
import snsim.workload.scenario.Step;

/**
 * The work of a job that is given as service times.
 *
 * @param scale a factor on its times at CPUs and disks
 */
record StepDemand(Platform platform, ServiceDemand work, double scale) {
  void add(List<Step> steps, NodeShares arrivals) {
    NodeShares here = arrivals;
    for (Step step : steps) {
      Integer target = step.node();
      if (target != null) {
        NodeShares there = NodeShares.over(new int[] {target}, platform.nodes());
        work.travel(here.remoteShare(there), platform.model().latencySeconds());
        here = there;
      }
      String group = step.across();
      if (group == null) {
        serve(step, here);
      } else {
        int[] nodes = platform.scenario().machine().nodesOf(group).toArray();
        NodeShares all = NodeShares.over(nodes, platform.nodes());
        work.travel(
            2 * (nodes.length > 1 ? 1 : here.remoteShare(all)), platform.model().latencySeconds());
        serve(step, all);
      }
    }
  }

  private void serve(Step step, NodeShares where) {
    double each = Time.seconds(step.meanNanos()) / where.degree();
    if (step.resource() == Step.ServedBy.DELAY) {
      work.delay(each);
      return;
    }
    work.counts().widestDegree = Math.max(work.counts().widestDegree, where.degree());
    boolean cpu = step.resource() == Step.ServedBy.CPU;
    for (int node = 0; node < platform.nodes(); node++) {
      Hardware hardware = platform.hardware().get(node);
      double seconds = scale * each / (cpu ? hardware.cpu().speed() : hardware.disks().speed());
      double visits = where.shares()[node] * where.degree();
      StationDemand demand =
          step.distribution() == Step.TimeDistribution.CONSTANT
              ? StationDemand.constant(visits, seconds)
              : StationDemand.exponential(visits, seconds);
      work.add(cpu ? Resource.CPU : Resource.DISK, node, demand.critical(1 / where.degree()));
    }
  }
}
