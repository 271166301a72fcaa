package snsim.workload.check;

import java.util.List;
import snsim.workload.scenario.Scenario;

/** What the reader needs to know of the policies, which are found only once plug-ins are loaded. */
public interface PolicyCheck extends ScenarioRule {
  /** Returns the names of the policies of a kind, such as "join"; empty to accept any name. */
  List<String> names(String kind);

  /** Whether the scenario's join policy promises to run each operator where its first input is. */
  default boolean joinsOnDataNodes(Scenario scenario) {
    return false;
  }

  /** Whether the scenario's admission policy lets a query start without asking the control node. */
  default boolean admitsAtOnce(Scenario scenario) {
    return true;
  }

  /** Checks what is left once the names are known to be right, such as the policies' settings. */
  @Override
  default void check(Scenario scenario, RuleViolations violations) {}
}
