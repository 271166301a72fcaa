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
 * One query's work items, by stage and operator. Stages follow one another, and each lasts as long
 * as its busiest node needs.
 */
final class Stages {
  /** An item with the time that one of its nodes needs for it. */
  private record TimedItem(WorkItem item, double cpu, double io) {}

  private final QueryPlan plan;
  private final PredictedPlacement placement;
  private final SortedMap<Integer, Map<Integer, WorkItem>> items = new TreeMap<>();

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
    return item(2 * plan.lastStage(operator), operator);
  }

  /**
   * Returns what an operator does while an input runs. An input on the same nodes shares the
   * operator's item.
   */
  WorkItem taking(int operator, PlanEdge input) {
    return isLocal(operator, input)
        ? producing(input.producer())
        : item(2 * plan.lastStage(input.producer()), operator);
  }

  /** Returns what an operator does once its inputs have ended, such as reading back its spills. */
  WorkItem finishing(int operator) {
    return item(2 * plan.lastStage(operator) + 1, operator);
  }

  void addTo(ServiceDemand work, Platform platform, double weight) {
    for (Map<Integer, WorkItem> stage : items.values()) {
      List<TimedItem> members = new ArrayList<>();
      double together = 0;
      for (WorkItem item : stage.values()) {
        TimedItem timed =
            new TimedItem(item, work.cpuSecondsAlone(item), work.ioSecondsAlone(item));
        members.add(timed);
        together += timed.cpu + timed.io;
      }
      double length = 0;
      for (TimedItem member : members) {
        length = Math.max(length, secondsAmong(members, member, platform));
      }
      for (WorkItem item : stage.values()) {
        work.add(item, weight, together > 0 ? length / together / item.where.degree() : 0);
      }
    }
  }

  /**
   * Returns how long one of an item's nodes is busy with that item and with the others that are
   * likely to run there.
   */
  private double secondsAmong(List<TimedItem> members, TimedItem own, Platform platform) {
    Hardware hardware = platform.hardware().get(own.item.where.typicalNodes()[0]);
    int cpus = hardware.cpu().count();
    double cpu =
        own.cpu / (plan.cpuParallelism() == 0 ? cpus : Math.min(cpus, plan.cpuParallelism()));
    double alone = own.item.readsAtOnce > 1 ? Math.max(cpu, own.io) : cpu + own.io;
    double allCpu = own.cpu;
    double otherIo = 0;
    for (TimedItem other : members) {
      if (other.item != own.item) {
        NodeShares there = other.item.where;
        double chance = Math.min(1, (1 - own.item.where.remoteShare(there)) * there.degree());
        allCpu += chance * other.cpu;
        otherIo += chance * Math.min(own.io, other.io);
      }
    }
    // Another item's accesses are in the way only when they go to the same disk.
    return Math.max(allCpu / cpus, alone + otherIo / hardware.disks().count());
  }

  private boolean isLocal(int operator, PlanEdge input) {
    return input.flow() == PlanEdge.Flow.LOCAL
        && placement.of(operator).equals(placement.of(input.producer()));
  }

  /** Each stage has two steps: while its pipelines run, and after their inputs have ended. */
  private WorkItem item(int step, int operator) {
    return items
        .computeIfAbsent(step, key -> new LinkedHashMap<>())
        .computeIfAbsent(operator, key -> new WorkItem(placement.of(operator)));
  }
}
