package snsim.runner.predict.demand;

import snsim.workload.plan.Location;
import snsim.workload.plan.Method;
import snsim.workload.plan.PlanOperator;
import snsim.workload.plan.Planner;
import snsim.workload.plan.QueryPlan;
import snsim.workload.scenario.Costs;
import snsim.workload.scenario.Query;
import snsim.workload.scenario.Relation;

/** The mean work of a class's queries: their operators, and the messages that direct them. */
final class QueryWork {
  /** How many queries are planned where each picks its relations at random. */
  private static final int SAMPLES = 32;

  private final Platform platform;
  private final Conditions conditions;
  private final Spread coordinator;
  private final Advice advice;

  QueryWork(Platform platform, Conditions conditions, int classIndex, Spread coordinator) {
    this.platform = platform;
    this.conditions = conditions;
    this.coordinator = coordinator;
    advice = new Advice(platform, conditions, classIndex);
  }

  void addTo(Work work, Query query) {
    int samples = 1;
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

  private void add(Work work, QueryPlan plan, double weight) {
    Placement placement = new Placement(platform, plan, coordinator, advice);
    Stages stages = new Stages(plan, placement);
    Work.Tallies tallies = work.tallies();
    boolean placed = false;
    for (int id = 0; id < plan.operators().size(); id++) {
      PlanOperator operator = plan.operator(id);
      double degree = placement.of(id).degree();
      tallies.tempPages +=
          weight * new OperatorWork(platform, plan, placement, stages, id).add(conditions);
      tallies.reservedPages += weight * degree * placement.pages(id);
      if (isJoin(operator.method())) {
        tallies.joins += weight;
        tallies.joinProcessors += weight * degree;
      }
      placed |= operator.space().isNeeded() || operator.location() instanceof Location.Chosen;
    }
    stages.addTo(work, platform, weight);
    direct(work, plan, placement.participants(coordinator), placed, weight);
  }

  /** Adds the coordinator's messages: to start each node and to commit there, and the answers. */
  private void direct(
      Work work, QueryPlan plan, Spread participants, boolean placed, double weight) {
    Costs costs = platform.costs();
    Task here = new Task(coordinator).compute(costs.beginTransaction() + costs.endTransaction(), 2);
    Task there = new Task(participants);
    double others = participants.degree() - 1;
    platform.send(here, there, 2 * others, 0);
    platform.send(there, here, 2 * others, 0);
    here.compute(placed ? 2 * costs.sendMessage() + costs.receiveMessage() : 0, 3);
    work.add(here, weight, 1);
    work.add(
        there, weight, plan.start() == Query.Start.SEQUENTIAL ? 0.5 : 1 / participants.degree());
    double starts = plan.start() == Query.Start.SEQUENTIAL ? others : Math.min(1, others);
    double roundTrips = (placed ? 1 : 0) + starts + Math.min(1, others);
    work.delay(weight * 2 * roundTrips * platform.latencySeconds());
  }

  private static boolean isJoin(Method method) {
    return method instanceof Method.HashJoin
        || method instanceof Method.MergeJoin
        || method instanceof Method.IndexJoin;
  }
}
