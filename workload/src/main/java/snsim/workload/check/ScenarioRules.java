package snsim.workload.check;

import java.util.List;

/** The checks across keys. A new one is a class or a method in this package, and a line here. */
public final class ScenarioRules {
  private ScenarioRules() {}

  /**
   * Returns the rules that say whether a scenario makes sense. They may assume only that the names
   * in it exist.
   *
   * @param retiredClasses how many classes shifts have retired, which the scenario leaves out
   */
  public static List<ScenarioRule> ofForm(int retiredClasses) {
    return List.of(
        new RunRule(),
        new WindowRule(),
        new GroupsRule(),
        new RelationsRule(),
        (scenario, violations) ->
            ClassRules.checkCount(scenario.workload().size() + retiredClasses, violations),
        ClassRules.forEach(ClassRules::checkKinds),
        ClassRules.forEach(ClassRules::checkCycle),
        ClassRules.forEach(ClassRules::checkSteps),
        ClassRules.forEach(ClassRules::checkTrace),
        ClassRules.forEach(ClassRules::checkTransaction),
        ClassRules.forEach(ClassRules::checkOperators));
  }

  /** Returns the rules that say whether a scenario that makes sense can also run. */
  public static List<ScenarioRule> ofFeasibility(PolicyCheck policies) {
    return List.of(
        new StorageRule(),
        ClassRules.forEach(rules -> rules.checkPlanSizes(policies)),
        ClassRules.forEach(rules -> rules.checkTimePasses(policies)),
        policies);
  }
}
