package snsim.predict.demand;

import java.util.Arrays;
import java.util.Map;
import java.util.TreeMap;
import snsim.experiment.results.Resource;
import snsim.predict.queueing.StationDemand;
import snsim.workload.cost.DiskAccessKind;
import snsim.workload.cost.DiskService;
import snsim.workload.scenario.CpuSettings;
import snsim.workload.scenario.DiskSettings;
import snsim.workload.scenario.Hardware;

/** The mean service that one request of a class needs from each resource of each node. */
public final class ServiceDemand {
  private final Platform platform;
  private final LoadConditions conditions;
  private final StationDemand[][] demands;
  private final WorkCounts counts = new WorkCounts();
  private double delaySeconds;

  /** Counts that describe the work, each a mean for one request. */
  public static final class WorkCounts {
    public double instructions;
    public double pages;
    public double packets;
    public double tempPages;
    public double joins;
    public double joinProcessors;

    /** The data pages that the request's scans visit, by relation. */
    public final Map<Integer, Double> scannedPages = new TreeMap<>();

    /** The working space that the request holds, summed over its nodes. */
    public double reservedPages;

    /** The CPU time that the control node expects of the processors that it chooses. */
    public double placedCpuSeconds;
  }

  ServiceDemand(Platform platform, LoadConditions conditions) {
    this.platform = platform;
    this.conditions = conditions;
    demands = new StationDemand[Resource.values().length][platform.nodes()];
    for (StationDemand[] byNode : demands) {
      Arrays.fill(byNode, StationDemand.NONE);
    }
  }

  /** Returns what the request needs of one resource on one node. */
  public StationDemand at(Resource resource, int node) {
    return demands[resource.ordinal()][node];
  }

  /** Returns the part of the response time that is spent at no queue. */
  public double delaySeconds() {
    return delaySeconds;
  }

  /** Returns the counts behind the service times. */
  public WorkCounts counts() {
    return counts;
  }

  /** Returns the time that a page keeps a disk of an idle node busy. */
  public double secondsPerPage(int node, boolean inSequence) {
    DiskAccessKind kind = inSequence ? DiskAccessKind.SEQUENTIAL_READ : DiskAccessKind.RANDOM_READ;
    return pageTime(node, kind, 0).busySeconds();
  }

  void delay(double seconds) {
    delaySeconds += seconds;
  }

  void add(Resource resource, int node, StationDemand demand) {
    demands[resource.ordinal()][node] = at(resource, node).plus(demand);
  }

  /**
   * Adds an item.
   *
   * @param weight how often a request does this work
   * @param critical the share of the item's time that lengthens the response
   */
  void add(WorkItem item, double weight, double critical) {
    double instructions = platform.model().instructions(item);
    double turns = item.cpuTurns + item.pages();
    double visits = turns > 0 ? turns : item.where.degree();
    counts.instructions += weight * instructions;
    counts.pages += weight * item.pages();
    counts.packets += weight * item.sentPackets;
    for (int node = 0; node < platform.nodes(); node++) {
      double share = weight * item.where.shares()[node];
      if (share > 0) {
        if (instructions > 0) {
          StationDemand cpu =
              StationDemand.exponential(share * visits, cpuSeconds(node, instructions) / visits);
          add(Resource.CPU, node, cpu.critical(critical));
        }
        addDisks(item, node, share, critical / disksAtOnce(item, node));
        addNetwork(item, node, share, critical);
      }
    }
  }

  /** Returns the mean time that one of an item's nodes spends on the item at its CPU. */
  double cpuSecondsAlone(WorkItem item) {
    double seconds = 0;
    for (int node = 0; node < platform.nodes(); node++) {
      seconds += item.where.shares()[node] * cpuSeconds(node, platform.model().instructions(item));
    }
    return seconds / item.where.degree();
  }

  /** Returns the mean time that one of an item's nodes waits for its disks and its link. */
  double ioSecondsAlone(WorkItem item) {
    double seconds = 0;
    for (int node = 0; node < platform.nodes(); node++) {
      double share = item.where.shares()[node];
      for (DiskAccessKind kind : DiskAccessKind.values()) {
        if (share * item.pages(kind) > 0 && kind != DiskAccessKind.BACKGROUND_WRITE) {
          DiskService.PageTime cost = pageTime(node, kind, conditions.inFlight() - 1);
          double each = (cost.busySeconds() + cost.delaySeconds()) / disksAtOnce(item, node);
          seconds += share * item.pages(kind) * each;
        }
      }
    }
    return (seconds + linkSeconds(item.sentBytes)) / item.where.degree();
  }

  private void addDisks(WorkItem item, int node, double share, double critical) {
    for (DiskAccessKind kind : DiskAccessKind.values()) {
      double pages = share * item.pages(kind);
      if (pages > 0) {
        DiskService.PageTime cost = pageTime(node, kind, conditions.inFlight() - 1);
        double awaited = kind == DiskAccessKind.BACKGROUND_WRITE ? 0 : critical;
        delaySeconds += awaited * pages * cost.delaySeconds();
        if (cost.visits() > 0) {
          StationDemand accesses =
              StationDemand.constant(pages * cost.visits(), cost.busySeconds() / cost.visits());
          add(Resource.DISK, node, accesses.critical(awaited));
        }
      }
    }
  }

  /** A node's two directions count as two queues of one station. */
  private void addNetwork(WorkItem item, int node, double share, double critical) {
    double bytes = item.sentBytes + item.receivedBytes;
    if (linkSeconds(bytes) > 0) {
      double packet = platform.scenario().machine().network().packetSizeBytes();
      double packets = Math.max(1, bytes / packet);
      StationDemand link = StationDemand.constant(share * packets, linkSeconds(bytes) / packets);
      add(Resource.NETWORK, node, link.critical(critical * item.sentBytes / bytes));
    }
  }

  private double cpuSeconds(int node, double instructions) {
    CpuSettings cpu = platform.hardware().get(node).cpu();
    return instructions / (cpu.mips() * 1e6 * cpu.speed());
  }

  private double linkSeconds(double bytes) {
    Double bandwidth = platform.scenario().machine().network().bandwidthBytesPerSecond();
    return bandwidth == null ? 0 : bytes / bandwidth;
  }

  private int disksAtOnce(WorkItem item, int node) {
    return Math.min(item.disksAtOnce, platform.hardware().get(node).disks().count());
  }

  /** Returns a page's time while so many other requests are under way. */
  private DiskService.PageTime pageTime(int node, DiskAccessKind kind, double others) {
    Hardware hardware = platform.hardware().get(node);
    DiskSettings disks = hardware.disks();
    long usedBlocks = platform.catalog().layout(node).usedBlocks();
    double interleaving = Math.min(1, Math.max(0, others) / disks.count());
    DiskService.PageTime time =
        new DiskService(disks, hardware.pageSizeBytes(), usedBlocks, interleaving).of(kind);
    return new DiskService.PageTime(
        time.visits(), time.busySeconds() / disks.speed(), time.delaySeconds() / disks.speed());
  }
}
