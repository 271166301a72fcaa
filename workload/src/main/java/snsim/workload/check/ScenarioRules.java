package snsim.workload.check;

import java.util.List;

/** The checks across keys. A new one is a class in this package, and a line here. */
public final class ScenarioRules {
  private ScenarioRules() {}

  /**
   * Returns the rules that say whether a scenario makes sense. They may assume only that the names
   * in it exist.
   */
  public static List<ScenarioRule> ofForm() {
    return List.of(
        new RunRule(),
        new GroupsRule(),
        new RelationsRule(),
        new ClassesRule(),
        new StepsRule(),
        new TracesRule(),
        new TransactionsRule(),
        new OperatorsRule());
  }

  /** Returns the rules that say whether a scenario that makes sense can also run. */
  public static List<ScenarioRule> ofFeasibility(PolicyCheck policies) {
    return List.of(new StorageRule(), new PlanSizesRule(policies), new ZeroTimeRule(), policies);
  }
}
