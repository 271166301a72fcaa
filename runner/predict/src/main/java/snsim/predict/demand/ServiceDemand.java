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
  private final Tallies tallies = new Tallies();
  private double delaySeconds;

  /** Counts that describe the work, each a mean for one request. */
  public static final class Tallies {
    public double instructions;
    public double pages;
    public double packets;
    public double tempPages;
    public double joins;
    public double joinProcessors;

    /** The data pages that its scans visit, by relation. */
    public final Map<Integer, Double> scannedPages = new TreeMap<>();

    /** The working space that it holds, summed over its nodes. */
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

  /** Returns what it needs of one resource on one node. */
  public StationDemand at(Resource resource, int node) {
    return demands[resource.ordinal()][node];
  }

  /** Returns the part of its response time that it spends at no queue. */
  public double delaySeconds() {
    return delaySeconds;
  }

  /** Returns the counts behind the service times. */
  public Tallies tallies() {
    return tallies;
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
   * Adds a task.
   *
   * @param weight how often a request does it
   * @param critical the share of its time that lengthens the response
   */
  void add(WorkItem task, double weight, double critical) {
    double instructions = platform.model().instructions(task);
    double turns = task.cpuTurns + task.pages();
    double visits = turns > 0 ? turns : task.where.degree();
    tallies.instructions += weight * instructions;
    tallies.pages += weight * task.pages();
    tallies.packets += weight * task.sentPackets;
    for (int node = 0; node < platform.nodes(); node++) {
      double share = weight * task.where.shares()[node];
      if (share > 0) {
        if (instructions > 0) {
          StationDemand cpu =
              StationDemand.exponential(share * visits, cpuSeconds(node, instructions) / visits);
          add(Resource.CPU, node, cpu.critical(critical));
        }
        addDisks(task, node, share, critical / disksAtOnce(task, node));
        addNetwork(task, node, share, critical);
      }
    }
  }

  /** Returns the mean time that one of a task's nodes needs for it at its CPU. */
  double cpuSecondsAlone(WorkItem task) {
    double seconds = 0;
    for (int node = 0; node < platform.nodes(); node++) {
      seconds += task.where.shares()[node] * cpuSeconds(node, platform.model().instructions(task));
    }
    return seconds / task.where.degree();
  }

  /** Returns the mean time that one of a task's nodes waits for its disks and its link. */
  double ioSecondsAlone(WorkItem task) {
    double seconds = 0;
    for (int node = 0; node < platform.nodes(); node++) {
      double share = task.where.shares()[node];
      for (DiskAccessKind io : DiskAccessKind.values()) {
        if (share * task.pages(io) > 0 && io != DiskAccessKind.BACKGROUND_WRITE) {
          DiskService.PageTime cost = pageTime(node, io, conditions.inFlight() - 1);
          double each = (cost.busySeconds() + cost.delaySeconds()) / disksAtOnce(task, node);
          seconds += share * task.pages(io) * each;
        }
      }
    }
    return (seconds + linkSeconds(task.sentBytes)) / task.where.degree();
  }

  private void addDisks(WorkItem task, int node, double share, double critical) {
    for (DiskAccessKind io : DiskAccessKind.values()) {
      double pages = share * task.pages(io);
      if (pages > 0) {
        DiskService.PageTime cost = pageTime(node, io, conditions.inFlight() - 1);
        double awaited = io == DiskAccessKind.BACKGROUND_WRITE ? 0 : critical;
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
  private void addNetwork(WorkItem task, int node, double share, double critical) {
    double bytes = task.sentBytes + task.receivedBytes;
    if (linkSeconds(bytes) > 0) {
      double packet = platform.scenario().machine().network().packetSizeBytes();
      double packets = Math.max(1, bytes / packet);
      StationDemand link = StationDemand.constant(share * packets, linkSeconds(bytes) / packets);
      add(Resource.NETWORK, node, link.critical(critical * task.sentBytes / bytes));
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

  private int disksAtOnce(WorkItem task, int node) {
    return Math.min(task.disksAtOnce, platform.hardware().get(node).disks().count());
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
