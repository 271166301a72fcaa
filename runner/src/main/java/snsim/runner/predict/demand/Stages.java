package snsim.runner.predict.demand;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import snsim.workload.plan.QueryPlan;

/**
 * One query's tasks, by stage and operator. Stages follow one another, and each lasts as long as
 * its slowest operator or its busiest CPU.
 */
final class Stages {
  private final QueryPlan plan;
  private final Placement placement;
  private final SortedMap<Integer, Map<Integer, Task>> tasks = new TreeMap<>();

  Stages(QueryPlan plan, Placement placement) {
    this.plan = plan;
    this.placement = placement;
  }

  /** Returns what an operator does while it produces its output. */
  Task producing(int operator) {
    return taking(operator, operator);
  }

  /** Returns what an operator does while one of its inputs runs. */
  Task taking(int operator, int producer) {
    return task(2 * plan.lastStage(producer), operator);
  }

  /** Returns what an operator does once its inputs have ended, such as reading back its spills. */
  Task finishing(int operator) {
    return task(2 * plan.lastStage(operator) + 1, operator);
  }

  void addTo(Work work, Platform platform, double weight) {
    for (Map<Integer, Task> stage : tasks.values()) {
      double[] busy = new double[platform.nodes()];
      double slowest = 0;
      double together = 0;
      for (Task task : stage.values()) {
        double cpu = work.cpuSecondsAlone(task);
        double io = work.ioSecondsAlone(task);
        int cpus = platform.hardware().get(task.where.typicalNodes()[0]).cpu().count();
        int workers = plan.cpuParallelism() == 0 ? cpus : Math.min(cpus, plan.cpuParallelism());
        together += cpu + io;
        slowest = Math.max(slowest, task.ioParallelism > 1 ? io : cpu / workers + io);
        for (int node = 0; node < busy.length; node++) {
          busy[node] += cpu * task.where.degree() * task.where.shares()[node] / cpus;
          slowest = Math.max(slowest, Math.max(busy[node], cpu / workers));
        }
      }
      for (Task task : stage.values()) {
        work.add(task, weight, together > 0 ? slowest / together / task.where.degree() : 0);
      }
    }
  }

  private Task task(int step, int operator) {
    return tasks
        .computeIfAbsent(step, key -> new LinkedHashMap<>())
        .computeIfAbsent(operator, key -> new Task(placement.of(operator)));
  }
}
