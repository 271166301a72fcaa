package snsim.workload.check;

import snsim.workload.hocon.Key;
import snsim.workload.scenario.Scan;
import snsim.workload.scenario.Scenario;
import snsim.workload.setting.KeyDeclaration;

/** A scan's index exists. */
final class ScansRule implements ScenarioRule {
  @Override
  public void check(Scenario scenario, RuleViolations findings) {
    ScenarioOperators.forEach(
        scenario,
        (key, operator) -> {
          if (operator instanceof Scan scan && scan.index() != null) {
            for (String family : scan.families()) {
              if (!scenario.relation(family).indexes().contains(scan.index())) {
                findings.add(
                    key.child("index"),
                    "%s has no %s index; add it to %s"
                        .formatted(
                            family,
                            KeyDeclaration.kebab(scan.index().name()),
                            Key.of("database", family, "indexes")));
              }
            }
          }
        });
  }
}
