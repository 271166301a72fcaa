package snsim.workload.check;

import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import snsim.workload.catalog.Declustering;
import snsim.workload.hocon.Key;
import snsim.workload.scenario.Aggregate;
import snsim.workload.scenario.Distinct;
import snsim.workload.scenario.Join;
import snsim.workload.scenario.MultiJoin;
import snsim.workload.scenario.NodeRange;
import snsim.workload.scenario.Operator;
import snsim.workload.scenario.Project;
import snsim.workload.scenario.Relation;
import snsim.workload.scenario.Scan;
import snsim.workload.scenario.Scenario;
import snsim.workload.scenario.Sort;
import snsim.workload.scenario.Union;
import snsim.workload.setting.KeyDeclaration;

/**
 * Each operator has the inputs and indexes that it needs, and asks for no more nodes than exist.
 * Each case checks the operator at {@code key}, and returns the keys of that operator's inputs.
 */
record OperatorsRule(Scenario scenario, Key key, RuleViolations violations)
    implements Operator.OperatorVisitor<List<Key>> {
  /** Checks an operator that stands under the given key, and all the operators below it. */
  static void check(Scenario scenario, Operator operator, Key parent, RuleViolations violations) {
    Key key = parent.child(operator.key());
    List<Key> inputKeys = operator.accept(new OperatorsRule(scenario, key, violations));
    for (int input = 0; input < inputKeys.size(); input++) {
      check(scenario, operator.inputs().get(input), inputKeys.get(input), violations);
    }
  }

  @Override
  public List<Key> scan(Scan scan) {
    for (String family : scan.families()) {
      if (scan.index() != null && !scenario.relation(family).indexes().contains(scan.index())) {
        violations.add(
            key.child("index"),
            "%s has no %s index; add it to %s"
                .formatted(
                    family,
                    KeyDeclaration.kebab(scan.index().name()),
                    Key.of("database", family, "indexes")));
      }
    }
    return List.of();
  }

  @Override
  public List<Key> join(Join join) {
    Join.InputDistribution distribution = join.distribution();
    if (join.algorithm() == Join.JoinAlgorithm.NESTED_LOOP) {
      if (!isIndexScan(join.inner())) {
        violations.add(
            key.child("inner"),
            "a nested-loop join looks tuples up in an index, so its inner input must be a scan with an index");
      }
      if (distribution == Join.InputDistribution.BROADCAST_INNER
          || distribution == Join.InputDistribution.REDISTRIBUTE_INNER) {
        violations.add(
            key.child("distribution"),
            "a nested-loop join runs where its inner relation is, so only the outer input can move");
      }
    }
    if (distribution == Join.InputDistribution.LOCAL
        && join.inner() instanceof Scan inner
        && join.outer() instanceof Scan outer
        && !nodesOf(inner).equals(nodesOf(outer))) {
      violations.add(
          key.child("distribution"),
          "a local join needs both inputs on the same nodes, but %s is on %s and %s on %s"
              .formatted(inner.relation(), nodesOf(inner), outer.relation(), nodesOf(outer)));
    }
    checkDegree(join.degree());
    return List.of(key.child("inner"), key.child("outer"));
  }

  @Override
  public List<Key> multiJoin(MultiJoin joins) {
    if (joins.algorithm() == Join.JoinAlgorithm.NESTED_LOOP
        && !(joins.shape() == MultiJoin.TreeShape.RIGHT_DEEP
            && joins.inputs().stream().skip(1).allMatch(OperatorsRule::isIndexScan))) {
      violations.add(
          key.child("algorithm"),
          "each nested-loop join needs an index on its inner input: the shape must be right-deep, and every input after the first a scan with an index");
    }
    checkDegree(joins.resources().degree());
    return listedInputs(joins.inputs().size());
  }

  @Override
  public List<Key> sort(Sort sort) {
    checkDegree(sort.resources().degree());
    return List.of(key.child("input"));
  }

  @Override
  public List<Key> aggregate(Aggregate aggregate) {
    checkDegree(aggregate.resources().degree());
    return List.of(key.child("input"));
  }

  @Override
  public List<Key> distinct(Distinct distinct) {
    checkDegree(distinct.resources().degree());
    return List.of(key.child("input"));
  }

  @Override
  public List<Key> project(Project project) {
    return List.of(key.child("input"));
  }

  @Override
  public List<Key> union(Union union) {
    return listedInputs(union.inputs().size());
  }

  private List<Key> listedInputs(int count) {
    if (count < 2) {
      violations.add(key.child("inputs"), "expected two or more operators, found " + count);
    }
    return IntStream.range(0, count).mapToObj(key.child("inputs")::child).toList();
  }

  private void checkDegree(@Nullable Integer degree) {
    int nodes = scenario.machine().nodes();
    if (degree != null && degree > nodes) {
      violations.add(
          key.child("degree"),
          "expected at most the machine's %s nodes, found %s".formatted(nodes, degree));
    }
  }

  private static boolean isIndexScan(Operator operator) {
    return operator instanceof Scan scan && scan.index() != null;
  }

  private String nodesOf(Scan scan) {
    Relation relation = scenario.relation(scan.relation());
    NodeRange group = scenario.machine().nodesOf(relation.placement().nodes());
    int degree = Declustering.degree(scenario, relation, relation.largestTuples());
    return "%s of nodes %s to %s".formatted(degree, group.from(), group.to() - 1);
  }
}
