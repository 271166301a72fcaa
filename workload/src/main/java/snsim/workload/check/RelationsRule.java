package snsim.workload.check;

import java.util.Map;
import snsim.workload.catalog.Declustering;
import snsim.workload.hocon.Key;
import snsim.workload.scenario.Machine;
import snsim.workload.scenario.Relation;
import snsim.workload.scenario.Scenario;

/**
 * A relation's tuples fit a page, its largest size is not below its least, and its group has enough
 * nodes.
 */
final class RelationsRule implements ScenarioRule {
  private static final long MOST_FRAGMENTS = 1_000_000;

  @Override
  public void check(Scenario scenario, RuleViolations violations) {
    Machine machine = scenario.machine();
    long fragments = 0;
    for (Map.Entry<String, Relation> entry : scenario.database().entrySet()) {
      Key key = Key.of("database", entry.getKey());
      Relation relation = entry.getValue();
      if (relation.tupleSizeBytes() > machine.pageSizeBytes()) {
        violations.add(
            key.child("tuple-size"),
            "expected at most a page of %sB, found %sB"
                .formatted(machine.pageSizeBytes(), relation.tupleSizeBytes()));
      }
      if (relation.largestTuples() < relation.tuples()) {
        violations.add(
            key.child("max-tuples"),
            "expected at least the %s of `tuples`, found %s"
                .formatted(relation.tuples(), relation.largestTuples()));
      }
      if (relation.hottest() >= relation.count()) {
        violations.add(
            key.child("hottest"),
            "expected one of the `count` relations, from 0 to %s, found %s"
                .formatted(relation.count() - 1, relation.hottest()));
      }
      int available = machine.nodesOf(relation.placement().nodes()).size();
      int degree = Declustering.degree(scenario, relation, relation.largestTuples());
      if (relation.placement().degree().number() % 1 != 0) {
        violations.add(
            key.child("placement").child("degree"),
            "expected a whole number, found " + relation.placement().degree().number());
      }
      if (available > 0 && degree > available) {
        violations.add(
            key.child("placement").child("degree"),
            "expected at most the %s nodes of group %s, found %s"
                .formatted(available, relation.placement().nodes(), degree));
      }
      fragments += (long) relation.count() * Math.min(degree, available);
    }
    if (fragments > MOST_FRAGMENTS) {
      violations.add(
          Key.of("database"),
          "the relations have %s fragments; the limit is %s".formatted(fragments, MOST_FRAGMENTS));
    }
  }
}
