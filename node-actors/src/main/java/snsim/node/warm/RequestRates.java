package snsim.node.warm;

import java.util.Arrays;
import java.util.List;
import snsim.kernel.Time;
import snsim.node.context.NodeContext;
import snsim.workload.cost.CostModel;
import snsim.workload.cost.DiskAccessKind;
import snsim.workload.cost.DiskService;
import snsim.workload.cost.Lru;
import snsim.workload.cost.Work;
import snsim.workload.scenario.Arrivals;
import snsim.workload.scenario.Hardware;
import snsim.workload.scenario.Machine;
import snsim.workload.scenario.Query;
import snsim.workload.scenario.Transaction;
import snsim.workload.scenario.WorkloadClass;
import snsim.workload.trace.ReplayedRequests;
import snsim.workload.trace.TraceRows;

/**
 * The requests a second of each class, which decide how the classes share a buffer that is too
 * small for all. The rate of terminals depends on their response time, which is estimated roughly:
 * the time to find and read their pages, stretched until this node's CPUs and disks can keep up.
 */
final class RequestRates {
  /** The rates decide the misses, and the misses the rates, so both are worked out in turn. */
  private static final int ROUNDS = 4;

  private static final int STRETCHINGS = 40;
  private static final double MOST_STRETCH = 1e6;

  /** The seconds that one request takes of this node. */
  private static final class NodeSeconds {
    double cpu;
    double disk;
    double diskDelay;
  }

  private final NodeContext context;
  private final List<WorkloadClass> classes;
  private final Hardware hardware;
  private final CostModel model;

  RequestRates(NodeContext context) {
    this.context = context;
    classes = context.scenario().classes();
    hardware = context.hardware();
    model = context.catalog().costModel();
  }

  /** Returns the rates of the open classes, and for the others their number of terminals. */
  double[] given() {
    double[] rates = new double[classes.size()];
    Arrays.setAll(rates, this::given);
    return rates;
  }

  /** Returns the rates of all classes, given the pages that they use and the frames for them. */
  double[] estimated(List<PageBand> bands, long frames) {
    double[] rates = given();
    boolean anyTerminals = classes.stream().anyMatch(each -> !each.arrivals().open());
    for (int round = 0; round < ROUNDS && anyTerminals && classes.size() > 1; round++) {
      limitTerminals(rates, seconds(bands, frames, rates));
    }
    return rates;
  }

  private double given(int index) {
    Arrivals arrivals = classes.get(index).arrivals();
    if (arrivals.terminals() != null) {
      return arrivals.terminals();
    }
    TraceRows rows = context.traces().get(context.scenario().classNames().get(index));
    if (rows == null) {
      Machine machine = context.scenario().machine();
      return arrivals.rateAtEachNode(machine) * machine.nodesOf(arrivals.nodes()).size();
    }
    ReplayedRequests replay = new ReplayedRequests(classes.get(index), rows);
    long span = replay.count() == 0 ? 0 : replay.arrivalNanos(replay.count() - 1);
    return replay.count() / Time.seconds(Math.max(span, context.scenario().run().endNanos()));
  }

  private NodeSeconds[] seconds(List<PageBand> bands, long frames, double[] rates) {
    List<Lru.Pages> uses = bands.stream().map(band -> band.uses(rates)).toList();
    Lru buffer = Lru.of((double) frames, uses);
    DiskService disk =
        new DiskService(hardware.disks(), hardware.pageSizeBytes(), model.usedBlocks(), 0);
    DiskService.PageTime sequential = disk.of(DiskAccessKind.SEQUENTIAL_READ);
    DiskService.PageTime random = disk.of(DiskAccessKind.RANDOM_READ);
    double perTuple = context.costs().readTuple() + context.costs().applyPredicate();
    NodeSeconds[] seconds = new NodeSeconds[rates.length];
    Arrays.setAll(seconds, each -> new NodeSeconds());
    for (int i = 0; i < bands.size(); i++) {
      double missRate = 1 - buffer.hitRate(uses.get(i));
      for (PageDemand demand : bands.get(i).demands()) {
        double pages = demand.uses() * bands.get(i).pages();
        // A loop that is longer than the buffer finds none of its pages again.
        double misses = demand.stripes() > 0 && missRate > 0 ? pages : pages * missRate;
        DiskService.PageTime read = demand.use().sequential() ? sequential : random;
        NodeSeconds own = seconds[demand.workloadClass()];
        own.cpu +=
            cpuSeconds(pages * demand.tuples() * perTuple + misses * context.costs().startIo());
        own.disk += misses * read.busySeconds() / hardware.disks().speed();
        own.diskDelay += misses * read.delaySeconds() / hardware.disks().speed();
      }
    }
    return seconds;
  }

  private void limitTerminals(double[] rates, NodeSeconds[] seconds) {
    double overhead = cpuSeconds(model.beginAndEnd());
    double cpuStretch = 1;
    double diskStretch = 1;
    for (int step = 0; step < STRETCHINGS; step++) {
      double cpuLoad = 0;
      double diskLoad = 0;
      for (int i = 0; i < rates.length; i++) {
        WorkloadClass settings = classes.get(i);
        NodeSeconds own = seconds[i];
        Integer terminals = settings.arrivals().terminals();
        if (terminals != null) {
          double atPages = own.cpu * cpuStretch + own.disk * diskStretch + own.diskDelay;
          double cycle =
              Time.seconds(settings.arrivals().thinkTimeNanos() + 1)
                  + (overhead * cpuStretch + commitSeconds(settings))
                  + atPages * nodesInTurn(settings);
          rates[i] = terminals / cycle;
        }
        if (settings.steps().isEmpty()) {
          cpuLoad += rates[i] * (own.cpu + overhead / context.scenario().machine().nodes());
          diskLoad += rates[i] * own.disk;
        }
      }
      cpuStretch = stretched(cpuStretch, cpuLoad / hardware.cpu().count());
      diskStretch = stretched(diskStretch, diskLoad / hardware.disks().count());
    }
  }

  private static double stretched(double stretch, double utilization) {
    return Math.max(1, Math.min(MOST_STRETCH, stretch * utilization));
  }

  /** Returns a request's time over its mean work at one node: below 1 if its tasks run at once. */
  private double nodesInTurn(WorkloadClass settings) {
    Query query = settings.query();
    Transaction transaction = settings.transaction();
    if (query != null) {
      Integer tasks = query.cpuParallelism();
      return 1.0 / Math.min(tasks == null ? Integer.MAX_VALUE : tasks, hardware.cpu().count());
    }
    if (transaction == null
        || (transaction.updateStatement() != null
            && transaction.locality() == Transaction.Locality.ANY)) {
      return 1;
    }
    String group = context.scenario().relation(transaction.relation()).placement().nodes();
    return context.scenario().machine().nodesOf(group).size();
  }

  private double commitSeconds(WorkloadClass settings) {
    Transaction transaction = settings.transaction();
    if (transaction == null || transaction.writtenRelations().isEmpty()) {
      return 0;
    }
    Work log = new Work();
    return model.forceLog(log, 1) + model.diskSeconds(log, 1);
  }

  private double cpuSeconds(double instructions) {
    return instructions / (hardware.cpu().mips() * 1e6 * hardware.cpu().speed());
  }
}
