package snsim.workload.planner;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import snsim.workload.catalog.Catalog;
import snsim.workload.cost.CostModel;
import snsim.workload.cost.OperatorWork;
import snsim.workload.cost.TupleStream;
import snsim.workload.cost.Work;
import snsim.workload.plan.QueryPlan;

/**
 * A pipeline as the task schedulers of Pirahesh et al. (1990) see it: a duration and a share of the
 * CPUs. The estimate gives each operator as many nodes as it can get and all the memory that a node
 * has, and spreads the instructions over the whole machine.
 *
 * @param seconds how long the pipeline takes alone
 * @param cpu the share of the machine's CPUs that it keeps busy meanwhile
 */
record PipelineLoad(double seconds, double cpu) {
  /** Returns the load of each of a plan's pipelines. */
  static List<PipelineLoad> estimate(QueryPlan plan, Catalog catalog) {
    CostModel model = catalog.costModel();
    int nodes = model.machine().nodes();
    double frames = model.machine().usualHardware().frames();
    List<Work> works = Stream.generate(Work::new).limit(plan.pipelines().size()).toList();
    double[] diskSeconds = new double[works.size()];
    for (int id = 0; id < plan.operators().size(); id++) {
      int degree = QueryPlan.largestDegree(plan.operators(), id, nodes);
      OperatorWork own = OperatorWork.of(model, plan, id, degree, frames, catalog::coldReads);
      works.get(plan.pipelineOf()[id]).add(own.apartFromTaking());
      diskSeconds[plan.pipelineOf()[id]] += model.diskSeconds(own.apartFromTaking(), degree);
      for (int input = 0; input < own.taking.size(); input++) {
        int producer = plan.operator(id).producer(input);
        int senders = QueryPlan.largestDegree(plan.operators(), producer, nodes);
        Work feeding = works.get(plan.pipelineOf()[producer]).add(own.taking.get(input));
        TupleStream.into(model, plan, id, input, senders, degree, senders == degree)
            .charge(feeding, feeding, 1 - 1.0 / nodes);
        diskSeconds[plan.pipelineOf()[producer]] +=
            model.diskSeconds(own.taking.get(input), degree);
      }
    }
    List<PipelineLoad> loads = new ArrayList<>();
    for (Work work : works) {
      double cpu = model.cpuSeconds(model.instructions(work)) / nodes;
      double disk = diskSeconds[loads.size()];
      double seconds = work.readsAtOnce > 1 ? Math.max(cpu, disk) : cpu + disk;
      loads.add(new PipelineLoad(seconds, seconds == 0 ? 0 : cpu / seconds));
    }
    return loads;
  }
}
