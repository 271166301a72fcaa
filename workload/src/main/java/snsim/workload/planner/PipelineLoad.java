package snsim.workload.planner;

import java.util.List;
import java.util.stream.IntStream;
import snsim.kernel.Time;
import snsim.workload.catalog.Catalog;
import snsim.workload.catalog.StoredRelation;
import snsim.workload.plan.Algorithm;
import snsim.workload.plan.PlanEdge;
import snsim.workload.plan.PlanOperator;
import snsim.workload.plan.TupleVolume;
import snsim.workload.scenario.Costs;
import snsim.workload.scenario.DiskSettings;
import snsim.workload.scenario.IndexKind;
import snsim.workload.scenario.Machine;
import snsim.workload.scenario.Scenario;

/**
 * A pipeline as the task schedulers of Pirahesh et al. (1990) see it: a rectangle of time and CPU.
 * The estimate spreads all work over the whole machine, and knows nothing of temporary files.
 *
 * @param seconds how long it takes alone
 * @param cpu the share of the machine's CPUs that it keeps busy meanwhile
 */
record PipelineLoad(double seconds, double cpu) {
  static List<PipelineLoad> estimate(PipelineTree tree, Scenario scenario, Catalog catalog) {
    Machine machine = scenario.machine();
    double[] instructions = new double[tree.size()];
    double[] diskSeconds = new double[tree.size()];
    boolean[] overlapped = new boolean[tree.size()];
    for (int id = 0; id < tree.operators().size(); id++) {
      PlanOperator operator = tree.operators().get(id);
      int pipeline = tree.pipelineOf()[id];
      if (operator.algorithm() instanceof Algorithm.RelationScan read) {
        StoredRelation relation = catalog.relation(read.relation());
        long tuples = read.index() == null ? relation.tuples() : operator.output().tuples();
        boolean random = read.index() == IndexKind.UNCLUSTERED;
        double pages =
            random
                ? tuples
                : new TupleVolume(tuples, relation.settings().tupleSizeBytes())
                    .pages(machine.pageSizeBytes());
        Costs costs = scenario.costs();
        instructions[pipeline] +=
            tuples * (costs.readTuple() + costs.applyPredicate()) + pages * costs.startIo();
        int arms = Math.min(read.disksAtOnce(), machine.disks().count());
        diskSeconds[pipeline] += pages * pageSeconds(machine, random) / relation.degree() / arms;
        overlapped[pipeline] |= read.ioParallelism() > 1;
      }
      for (PlanEdge input : operator.inputs()) {
        TupleVolume rows = tree.operators().get(input.producer()).output();
        instructions[tree.pipelineOf()[input.producer()]] +=
            toMove(input, rows, scenario) + toTake(operator, rows, scenario);
        if (!input.streams()) {
          instructions[pipeline] += rows.tuples() * scenario.costs().readTuple();
        }
      }
    }
    double perSecond = machine.cpu().mips() * 1e6 * machine.cpu().count() * machine.nodes();
    return IntStream.range(0, tree.size())
        .mapToObj(each -> of(instructions[each] / perSecond, diskSeconds[each], overlapped[each]))
        .toList();
  }

  private static PipelineLoad of(double cpuSeconds, double diskSeconds, boolean overlapped) {
    double seconds = overlapped ? Math.max(cpuSeconds, diskSeconds) : cpuSeconds + diskSeconds;
    return new PipelineLoad(seconds, seconds == 0 ? 0 : cpuSeconds / seconds);
  }

  private static double toMove(PlanEdge input, TupleVolume rows, Scenario scenario) {
    if (input.flow() == PlanEdge.Flow.LOCAL) {
      return 0;
    }
    Costs costs = scenario.costs();
    Machine machine = scenario.machine();
    return rows.tuples() * (costs.hashTuple() + costs.writeTuple())
        + rows.pages(machine.network().packetSizeBytes())
            * (costs.sendMessage() + costs.receiveMessage())
        + rows.pages(machine.pageSizeBytes()) * 2 * costs.copyPage();
  }

  private static double toTake(PlanOperator operator, TupleVolume rows, Scenario scenario) {
    Costs costs = scenario.costs();
    if (operator.algorithm() instanceof Algorithm.MergeSort
        || operator.algorithm() instanceof Algorithm.MergeJoin) {
      double perNode = Math.max(2, (double) rows.tuples() / scenario.machine().nodes());
      return rows.tuples() * costs.compareTuple() * StrictMath.log(perNode) / StrictMath.log(2);
    }
    return rows.tuples()
        * (operator.algorithm() instanceof Algorithm.Filter
            ? costs.applyPredicate()
            : costs.probeTuple());
  }

  private static double pageSeconds(Machine machine, boolean random) {
    DiskSettings disk = machine.disks();
    if (disk.model() == DiskSettings.TimingModel.AVERAGE) {
      double access = (double) disk.accessTimeNanos() / (random ? 1 : disk.prefetchPages());
      return Time.seconds(
          access
              + disk.prefetchTimeNanos()
              + disk.controllerTimeNanos()
              + disk.transferTimeNanos());
    }
    double transfer = machine.pageSizeBytes() / disk.transferRateBytesPerSecond();
    if (disk.model() == DiskSettings.TimingModel.SOLID_STATE) {
      // Read-ahead hides the access time from a stream.
      return random ? Math.max(transfer, Time.seconds(disk.accessTimeNanos())) : transfer;
    }
    double access = Time.seconds(disk.settleTimeNanos() + disk.rotationTimeNanos() / 2.0);
    return access / (random ? 1 : disk.contextPages() + 1) + transfer;
  }
}
