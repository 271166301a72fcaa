package snsim.predict.demand;

import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import snsim.workload.plan.OperatorLocation;
import snsim.workload.plan.PlanEdge;
import snsim.workload.plan.PlanOperator;
import snsim.workload.plan.QueryPlan;
import snsim.workload.planner.Planner;
import snsim.workload.scenario.Costs;
import snsim.workload.scenario.Query;
import snsim.workload.scenario.Relation;

/** The mean work of a class's queries: their operators, and the messages that direct them. */
final class QueryDemand {
  /** How many queries are planned where each picks its relations at random. */
  private static final int SAMPLES = 32;

  private final Platform platform;
  private final LoadConditions conditions;
  private final NodeShares coordinator;
  private final PolicyDecisions advice;

  QueryDemand(
      Platform platform, LoadConditions conditions, int classIndex, NodeShares coordinator) {
    this.platform = platform;
    this.conditions = conditions;
    this.coordinator = coordinator;
    advice = new PolicyDecisions(platform, conditions, classIndex);
  }

  void addTo(ServiceDemand work, Query query) {
    int samples =
        query.operator().scans().anyMatch(scan -> !scan.alternatives().isEmpty()) ? SAMPLES : 1;
    for (Relation relation : platform.scenario().database().values()) {
      boolean differ = relation.maxTuples() != null || !isEverywhere(relation);
      samples = relation.count() > 1 && differ ? SAMPLES : samples;
    }
    for (int sample = 0; sample < samples; sample++) {
      add(
          work,
          Planner.plan(query, platform.scenario(), platform.catalog(), sample),
          1.0 / samples);
    }
  }

  private boolean isEverywhere(Relation family) {
    int group = platform.scenario().machine().nodesOf(family.placement().nodes()).size();
    return platform.catalog().relations().stream()
        .noneMatch(member -> member.settings().equals(family) && member.degree() < group);
  }

  private void add(ServiceDemand work, QueryPlan plan, double weight) {
    PredictedPlacement placement = new PredictedPlacement(platform, plan, coordinator, advice);
    Stages stages = new Stages(plan, placement);
    ServiceDemand.Tallies tallies = work.tallies();
    for (int id = 0; id < plan.operators().size(); id++) {
      double degree = placement.of(id).degree();
      tallies.tempPages +=
          weight * new OperatorWork(platform, plan, placement, stages, id).add(conditions);
      tallies.reservedPages += weight * degree * placement.pages(id);
      if (plan.operator(id).algorithm().joins()) {
        tallies.joins += weight;
        tallies.joinProcessors += weight * degree;
      }
    }
    stages.addTo(work, platform, weight);
    tallies.placedCpuSeconds += weight * advice.takePlacedCpuSeconds();
    direct(work, plan, placement, weight);
  }

  /** Adds the coordinator's messages: to set operators up, to start scans, and to commit. */
  private void direct(
      ServiceDemand work, QueryPlan plan, PredictedPlacement placement, double weight) {
    Costs costs = platform.costs();
    WorkItem ends =
        new WorkItem(coordinator).compute(costs.beginTransaction() + costs.endTransaction(), 2);
    if (!plan.controlled().isEmpty()) {
      ends.compute(2 * costs.sendMessage() + costs.receiveMessage(), 3);
      work.delay(weight * 2 * platform.latencySeconds());
    }
    work.add(ends, weight, 1);
    boolean inTurn = plan.start() == Query.StartProtocol.SEQUENTIAL;
    IntPredicate early = id -> isSetUpEarly(plan.operator(id));
    if (inTurn) {
      IntStream.range(0, plan.operators().size())
          .filter(early)
          .forEach(id -> call(work, placement.of(id), weight, true));
    } else {
      call(work, placement.nodesOf(early), weight, false);
    }
    for (int pipeline = 0; pipeline < plan.pipelines().size(); pipeline++) {
      int own = pipeline;
      NodeShares sources =
          placement.nodesOf(id -> plan.pipelineOf()[id] == own && plan.operator(id).isSource());
      call(work, sources, weight, inTurn);
    }
    NodeShares readers =
        placement.nodesOf(id -> plan.operator(id).location() instanceof OperatorLocation.Data);
    call(work, readers, weight, false);
  }

  /** Adds a message from the coordinator to each of some nodes, and one back from each. */
  private void call(ServiceDemand work, NodeShares nodes, double weight, boolean inTurn) {
    double others = nodes.degree() * coordinator.remoteShare(nodes);
    if (others > 0) {
      WorkItem here = new WorkItem(coordinator);
      WorkItem there = new WorkItem(nodes);
      platform.send(here, there, others, 0);
      platform.send(there, here, others, 0);
      double inSeries = inTurn ? others : Math.min(1, others);
      work.add(here, weight, 1);
      work.add(there, weight, inSeries / others);
      work.delay(weight * inSeries * 2 * platform.latencySeconds());
    }
  }

  private static boolean isSetUpEarly(PlanOperator operator) {
    return operator.memory().isNeeded()
        || operator.inputs().stream().anyMatch(input -> input.flow() != PlanEdge.Flow.LOCAL);
  }
}
