package snsim.predict.demand;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import snsim.workload.plan.PlanEdge;
import snsim.workload.plan.QueryPlan;
import snsim.workload.scenario.Hardware;

/**
 * One query's tasks, by stage and operator. Stages follow one another, and each lasts as long as
 * its busiest node needs.
 */
final class Stages {
  /** A task with the time that one of its nodes needs for it. */
  private record Timed(WorkItem task, double cpu, double io) {}

  private final QueryPlan plan;
  private final PredictedPlacement placement;
  private final SortedMap<Integer, Map<Integer, WorkItem>> tasks = new TreeMap<>();

  Stages(QueryPlan plan, PredictedPlacement placement) {
    this.plan = plan;
    this.placement = placement;
  }

  /** Returns what an operator does while it produces its output. */
  WorkItem producing(int operator) {
    for (PlanEdge input : plan.operator(operator).inputs()) {
      if (input.streams() && isLocal(operator, input)) {
        return producing(input.producer());
      }
    }
    return task(2 * plan.lastStage(operator), operator);
  }

  /** Returns what an operator does while an input runs. One on the same node is in its task. */
  WorkItem taking(int operator, PlanEdge input) {
    return isLocal(operator, input)
        ? producing(input.producer())
        : task(2 * plan.lastStage(input.producer()), operator);
  }

  /** Returns what an operator does once its inputs have ended, such as reading back its spills. */
  WorkItem finishing(int operator) {
    return task(2 * plan.lastStage(operator) + 1, operator);
  }

  void addTo(ServiceDemand work, Platform platform, double weight) {
    for (Map<Integer, WorkItem> stage : tasks.values()) {
      List<Timed> members = new ArrayList<>();
      double together = 0;
      for (WorkItem task : stage.values()) {
        Timed timed = new Timed(task, work.cpuSecondsAlone(task), work.ioSecondsAlone(task));
        members.add(timed);
        together += timed.cpu + timed.io;
      }
      double length = 0;
      for (Timed member : members) {
        length = Math.max(length, secondsAmong(members, member, platform));
      }
      for (WorkItem task : stage.values()) {
        work.add(task, weight, together > 0 ? length / together / task.where.degree() : 0);
      }
    }
  }

  /** Returns how long a task's node is busy with it and with the others likely to be there. */
  private double secondsAmong(List<Timed> members, Timed own, Platform platform) {
    Hardware hardware = platform.hardware().get(own.task.where.typicalNodes()[0]);
    int cpus = hardware.cpu().count();
    double cpu =
        own.cpu / (plan.cpuParallelism() == 0 ? cpus : Math.min(cpus, plan.cpuParallelism()));
    double alone = own.task.readsAtOnce > 1 ? Math.max(cpu, own.io) : cpu + own.io;
    double allCpu = own.cpu;
    double otherIo = 0;
    for (Timed other : members) {
      if (other.task != own.task) {
        NodeShares there = other.task.where;
        double chance = Math.min(1, (1 - own.task.where.remoteShare(there)) * there.degree());
        allCpu += chance * other.cpu;
        otherIo += chance * Math.min(own.io, other.io);
      }
    }
    // Another task's accesses are in the way only when they go to the same disk.
    return Math.max(allCpu / cpus, alone + otherIo / hardware.disks().count());
  }

  private boolean isLocal(int operator, PlanEdge input) {
    return input.flow() == PlanEdge.Flow.LOCAL
        && placement.of(operator).equals(placement.of(input.producer()));
  }

  private WorkItem task(int step, int operator) {
    return tasks
        .computeIfAbsent(step, key -> new LinkedHashMap<>())
        .computeIfAbsent(operator, key -> new WorkItem(placement.of(operator)));
  }
}
