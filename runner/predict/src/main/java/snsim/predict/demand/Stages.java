package snsim.predict.demand;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import snsim.workload.cost.DiskAccessKind;
import snsim.workload.plan.PlanEdge;
import snsim.workload.plan.QueryPlan;
import snsim.workload.scenario.CpuSettings;
import snsim.workload.scenario.DiskSettings;
import snsim.workload.scenario.Hardware;
import snsim.workload.scenario.Query;

/**
 * One query's work items, by stage and operator. Stages follow one another, and each lasts as long
 * as its busiest node needs.
 */
final class Stages {
  /** The packets that flow control lets a sender have unread. */
  private static final int PACKETS_AHEAD = 16;

  /** A resource that is busy for this share of a stage is what the stage waits for. */
  private static final double HOLDS_UP = 0.75;

  /** An item, a node that stands for its nodes, and the time that one of them needs for it. */
  private record TimedItem(WorkItem item, int node, double cpu, double disk, double link) {
    double io() {
      return disk + link;
    }
  }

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
    return item(plan.lastStage(operator), heldBack(operator), operator);
  }

  /**
   * Returns what an operator does while an input runs. An input on the same nodes shares the
   * operator's item.
   */
  WorkItem taking(int operator, PlanEdge input) {
    return isLocal(operator, input)
        ? producing(input.producer())
        : item(plan.lastStage(input.producer()), heldBack(operator, input), operator);
  }

  /** Returns what an operator does once its inputs have ended, such as reading back its spills. */
  WorkItem finishing(int operator) {
    return item(plan.lastStage(operator), plan.operators().size(), operator);
  }

  void addTo(ServiceDemand work, Platform platform, double weight) {
    for (Map<Integer, WorkItem> stage : items.values()) {
      List<TimedItem> members = timed(stage.values(), work, platform);
      double together = 0;
      double length = 0;
      double withStragglers = 0;
      for (TimedItem member : members) {
        together += member.cpu / member.item.tasks + member.io();
        double seconds = secondsAmong(members, member, work, platform);
        length = Math.max(length, seconds);
        withStragglers =
            Math.max(withStragglers, seconds * member.item.skew * slowdown(member, platform));
      }
      work.counts().stragglerSeconds += weight * (withStragglers - length);
      for (TimedItem member : members) {
        WorkItem item = member.item;
        item.busyCpus = length > 0 ? Math.max(1, cpuSecondsAmong(members, member) / length) : 1;
        queuePackets(members, member, length);
        work.add(item, weight, together > 0 ? length / together / item.where.degree() : 0);
      }
    }
  }

  /** Senders run ahead as far as flow control lets them, so packets pile up at a slow link. */
  private static void queuePackets(List<TimedItem> members, TimedItem own, double length) {
    double senders = 0;
    for (TimedItem other : members) {
      senders += other.item.sentBytes > 0 ? other.item.where.degree() : 0;
    }
    double fanIn = own.item.receivedBytes > 0 ? Math.max(1, senders / own.item.where.degree()) : 1;
    if (own.link > HOLDS_UP * length) {
      own.item.queuedPackets = PACKETS_AHEAD * fanIn;
    }
  }

  private List<TimedItem> timed(Collection<WorkItem> stage, ServiceDemand work, Platform platform) {
    double reads = 0;
    double writes = 0;
    for (WorkItem item : stage) {
      reads += item.pages(DiskAccessKind.SEQUENTIAL_READ);
      writes += item.pages(DiskAccessKind.SEQUENTIAL_WRITE);
    }
    List<TimedItem> members = new ArrayList<>();
    for (WorkItem item : stage) {
      int node = item.where.typicalNodes()[0];
      int cpus = platform.hardware().get(node).cpu().count();
      item.tasks = plan.cpuParallelism() == 0 ? cpus : Math.min(cpus, plan.cpuParallelism());
      item.extentPages = platform.scenario().machine().extentPages();
      item.writesPerRead = reads > 0 ? writes / reads : 0;
      members.add(
          new TimedItem(
              item,
              node,
              work.cpuSecondsAlone(item),
              work.diskSecondsAlone(item),
              work.linkSecondsAlone(item)));
    }
    return members;
  }

  /**
   * Returns how long one of an item's nodes is busy with that item and with the others that are
   * likely to run there.
   */
  private static double secondsAmong(
      List<TimedItem> members, TimedItem own, ServiceDemand work, Platform platform) {
    Hardware hardware = platform.hardware().get(own.node);
    double cpu = own.cpu / own.item.tasks;
    // Packets are sent and received while the task goes on.
    double alone = Math.max(cpu + own.disk, own.link);
    if (own.item.tasks * own.item.readsAtOnce > 1) {
      alone = Math.max(cpu, Math.max(own.disk, own.link));
    } else if (readsOnByItself(hardware, own.item)) {
      double interrupted = work.interleaving(own.item, own.node, DiskAccessKind.SEQUENTIAL_READ);
      alone -= (1 - interrupted) * Math.min(cpu, own.disk);
    } else {
      alone = Math.max(own.link, alone - secondsBesideReadAhead(hardware, own));
    }
    double otherIo = 0;
    double allDisk = 0;
    for (TimedItem other : members) {
      allDisk += chanceBeside(own, other) * other.disk;
      otherIo +=
          other.item == own.item ? 0 : chanceBeside(own, other) * Math.min(own.io(), other.io());
    }
    // Another item's accesses are in the way only when they go to the same disk.
    int disks = hardware.disks().count();
    double waiting =
        own.item.tasks > 1 ? Math.max(alone, allDisk / disks) : alone + otherIo / disks;
    return Math.max(cpuSecondsAmong(members, own) / hardware.cpu().count(), waiting);
  }

  /** While a disk fills a cache context, the task works on the pages that have come. */
  private static double secondsBesideReadAhead(Hardware hardware, TimedItem own) {
    DiskSettings disks = hardware.disks();
    if (disks.model() != DiskSettings.TimingModel.MECHANICAL || disks.cacheContexts() == 0) {
      return 0;
    }
    double pages = own.item.pages(DiskAccessKind.SEQUENTIAL_READ) / own.item.where.degree();
    double transfer =
        pages * hardware.pageSizeBytes() / disks.transferRateBytesPerSecond() / disks.speed();
    double ahead = disks.contextPages() / (disks.contextPages() + 1.0);
    // An extent is read whole before the work on it begins.
    return own.item.extentPages > 1 ? 0 : ahead * Math.min(own.cpu, transfer);
  }

  private static boolean readsOnByItself(Hardware hardware, WorkItem item) {
    return hardware.disks().model() == DiskSettings.TimingModel.MECHANICAL
        && hardware.disks().readAhead() == DiskSettings.ReadAhead.CONTINUOUS
        && item.pages(DiskAccessKind.SEQUENTIAL_READ) > 0;
  }

  /** Returns the whole stage's CPU time on one of an item's nodes. */
  private static double cpuSecondsAmong(List<TimedItem> members, TimedItem own) {
    double seconds = 0;
    for (TimedItem other : members) {
      seconds += chanceBeside(own, other) * other.cpu;
    }
    return seconds;
  }

  /** Returns the chance that one of an item's nodes also runs another item. */
  private static double chanceBeside(TimedItem own, TimedItem other) {
    NodeShares there = other.item.where;
    return other.item == own.item
        ? 1
        : Math.min(1, (1 - own.item.where.remoteShare(there)) * there.degree());
  }

  /** Returns an item's time on its slowest node, over its mean time. */
  private static double slowdown(TimedItem own, Platform platform) {
    NodeShares where = own.item.where;
    double cpu = own.cpu / own.item.tasks;
    double onCpus =
        where.greatestOverMean(
            node -> {
              CpuSettings each = platform.hardware().get(node).cpu();
              return 1 / (each.mips() * each.speed() * Math.min(each.count(), own.item.tasks));
            });
    double onDisks =
        where.greatestOverMean(node -> 1 / platform.hardware().get(node).disks().speed());
    return cpu + own.disk > 0 ? (cpu * onCpus + own.disk * onDisks) / (cpu + own.disk) : 1;
  }

  private boolean isLocal(int operator, PlanEdge input) {
    return input.flow() == PlanEdge.Flow.LOCAL
        && placement.of(operator).equals(placement.of(input.producer()));
  }

  /** Returns how many materialized outputs lie before an operator in its pipeline. */
  private int heldBack(int operator) {
    return plan.operator(operator).inputs().stream()
        .filter(PlanEdge::streams)
        .mapToInt(input -> heldBack(operator, input))
        .max()
        .orElse(0);
  }

  private int heldBack(int operator, PlanEdge input) {
    boolean held = plan.piping() == Query.Pipelines.MATERIALIZED && !isLocal(operator, input);
    return heldBack(input.producer()) + (held ? 1 : 0);
  }

  /**
   * A stage's pipelines run in one step, and one more after each materialized output. Its last step
   * comes after their inputs have ended.
   */
  private WorkItem item(int stage, int step, int operator) {
    return items
        .computeIfAbsent(stage * (plan.operators().size() + 1) + step, key -> new LinkedHashMap<>())
        .computeIfAbsent(operator, key -> new WorkItem(placement.of(operator)));
  }
}
