package snsim.predict.demand;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import snsim.workload.catalog.Catalog;
import snsim.workload.plan.OperatorLocation;
import snsim.workload.plan.PlanOperator;
import snsim.workload.plan.QueryPlan;
import snsim.workload.planner.Planner;
import snsim.workload.scenario.Query;
import snsim.workload.scenario.Relation;
import snsim.workload.scenario.Scenario;

/** The plans that stand for each class of queries, which may pick their relations at random. */
public final class SamplePlans {
  /** Plans are drawn until this many differ, since each then has its work estimated. */
  private static final int MOST_PLANS = 32;

  /** Or until there are this many draws, which gives each of a few plans its right weight. */
  private static final int MOST_DRAWS = 512;

  /** A plan, and the share of its class's queries that it stands for. */
  record WeightedPlan(QueryPlan plan, double weight) {}

  private final Scenario scenario;
  private final Catalog catalog;
  private final Map<Integer, List<WeightedPlan>> byClass = new HashMap<>();

  SamplePlans(Scenario scenario, Catalog catalog) {
    this.scenario = scenario;
    this.catalog = catalog;
  }

  /** Returns a class's plans. The query is asked for only the first time. */
  List<WeightedPlan> of(int classIndex, Supplier<Query> query) {
    return byClass.computeIfAbsent(classIndex, key -> draw(query.get()));
  }

  private List<WeightedPlan> draw(Query query) {
    int mostDraws = varies(query) ? MOST_DRAWS : 1;
    Map<List<Integer>, List<QueryPlan>> alike = new LinkedHashMap<>();
    int draws = 0;
    while (draws < mostDraws && alike.size() < MOST_PLANS) {
      QueryPlan plan = Planner.plan(query, scenario, catalog, draws++);
      alike.computeIfAbsent(relationsOf(plan), key -> new ArrayList<>()).add(plan);
    }
    List<WeightedPlan> plans = new ArrayList<>();
    for (List<QueryPlan> same : alike.values()) {
      plans.add(new WeightedPlan(same.get(0), (double) same.size() / draws));
    }
    return plans;
  }

  private boolean varies(Query query) {
    return query
        .operator()
        .scans()
        .anyMatch(scan -> !scan.alternatives().isEmpty() || membersDiffer(scan.relation()));
  }

  private boolean membersDiffer(String name) {
    Relation family = scenario.relation(name);
    int group = scenario.machine().nodesOf(family.placement().nodes()).size();
    return family.count() > 1
        && (family.maxTuples() != null
            || catalog.family(name).members().stream().anyMatch(each -> each.degree() < group));
  }

  private static List<Integer> relationsOf(QueryPlan plan) {
    List<Integer> relations = new ArrayList<>();
    for (PlanOperator operator : plan.operators()) {
      if (operator.location() instanceof OperatorLocation.Data data) {
        relations.add(data.relation());
      }
    }
    return relations;
  }
}
