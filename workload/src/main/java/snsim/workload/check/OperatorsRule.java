package snsim.workload.check;

import org.jspecify.annotations.Nullable;
import snsim.workload.catalog.Declustering;
import snsim.workload.hocon.Key;
import snsim.workload.scenario.Aggregate;
import snsim.workload.scenario.Distinct;
import snsim.workload.scenario.Join;
import snsim.workload.scenario.MultiJoin;
import snsim.workload.scenario.NodeRange;
import snsim.workload.scenario.Operator;
import snsim.workload.scenario.Relation;
import snsim.workload.scenario.Scan;
import snsim.workload.scenario.Scenario;
import snsim.workload.scenario.Sort;
import snsim.workload.scenario.Union;

/** Each operator has the inputs that its method needs, and asks for no more nodes than exist. */
final class OperatorsRule implements ScenarioRule {
  @Override
  public void check(Scenario scenario, RuleViolations findings) {
    ScenarioOperators.forEach(
        scenario,
        (key, operator) -> {
          if (operator instanceof Join join) {
            checkJoin(scenario, key, join, findings);
          } else if (operator instanceof MultiJoin joins) {
            checkMultiJoin(key, joins, findings);
          }
          boolean listed = operator instanceof Union || operator instanceof MultiJoin;
          if (listed && operator.inputs().size() < 2) {
            findings.add(
                key.child("inputs"),
                "expected two or more operators, found " + operator.inputs().size());
          }
          Integer degree = degreeOf(operator);
          if (degree != null && degree > scenario.machine().nodes()) {
            findings.add(
                key.child("degree"),
                "expected at most the machine's %s nodes, found %s"
                    .formatted(scenario.machine().nodes(), degree));
          }
        });
  }

  private static void checkJoin(Scenario scenario, Key key, Join join, RuleViolations findings) {
    Join.InputDistribution distribution = join.distribution();
    if (join.algorithm() == Join.JoinAlgorithm.NESTED_LOOP) {
      if (!isIndexScan(join.inner())) {
        findings.add(
            key.child("inner"),
            "a nested-loop join looks tuples up in an index, so its inner input must be a scan with an index");
      }
      if (distribution == Join.InputDistribution.BROADCAST_INNER
          || distribution == Join.InputDistribution.REDISTRIBUTE_INNER) {
        findings.add(
            key.child("distribution"),
            "a nested-loop join runs where its inner relation is, so only the outer input can move");
      }
    }
    if (distribution == Join.InputDistribution.LOCAL
        && join.inner() instanceof Scan inner
        && join.outer() instanceof Scan outer) {
      String innerNodes = nodesOf(scenario, inner);
      String outerNodes = nodesOf(scenario, outer);
      if (!innerNodes.equals(outerNodes)) {
        findings.add(
            key.child("distribution"),
            "a local join needs both inputs on the same nodes, but %s is on %s and %s on %s"
                .formatted(inner.relation(), innerNodes, outer.relation(), outerNodes));
      }
    }
  }

  private static void checkMultiJoin(Key key, MultiJoin joins, RuleViolations findings) {
    if (joins.algorithm() == Join.JoinAlgorithm.NESTED_LOOP
        && !(joins.shape() == MultiJoin.TreeShape.RIGHT_DEEP
            && joins.inputs().stream().skip(1).allMatch(OperatorsRule::isIndexScan))) {
      findings.add(
          key.child("algorithm"),
          "each nested-loop join needs an index on its inner input: the shape must be right-deep, and every input after the first a scan with an index");
    }
  }

  private static boolean isIndexScan(Operator operator) {
    return operator instanceof Scan scan && scan.index() != null;
  }

  private static String nodesOf(Scenario scenario, Scan scan) {
    Relation relation = scenario.relation(scan.relation());
    NodeRange group = scenario.machine().nodesOf(relation.placement().nodes());
    return "%s of nodes %s to %s"
        .formatted(
            Declustering.degree(scenario, relation, relation.largestTuples()),
            group.from(),
            group.to() - 1);
  }

  private static @Nullable Integer degreeOf(Operator operator) {
    if (operator instanceof Join join) {
      return join.degree();
    } else if (operator instanceof MultiJoin joins) {
      return joins.allotment().degree();
    } else if (operator instanceof Sort sort) {
      return sort.allotment().degree();
    } else if (operator instanceof Aggregate aggregate) {
      return aggregate.allotment().degree();
    }
    return operator instanceof Distinct distinct ? distinct.allotment().degree() : null;
  }
}
