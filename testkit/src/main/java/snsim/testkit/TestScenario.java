package snsim.testkit;

import java.util.List;
import snsim.control.registry.Policies;
import snsim.policy.PolicyDefinition;
import snsim.workload.input.BadInputException;
import snsim.workload.reader.Study;
import snsim.workload.scenario.Scenario;

/** A test's scenario, read and checked as a run would, and the policies that it may name. */
record TestScenario(String text, Policies policies) {
  static TestScenario of(String text, PolicyDefinition<?>... added) {
    Policies policies = Policies.builtIn();
    for (PolicyDefinition<?> definition : added) {
      policies = policies.with(definition);
    }
    return new TestScenario(text, policies);
  }

  static int indexOf(String workloadClass, List<String> classNames) {
    if (!classNames.contains(workloadClass)) {
      throw new IllegalArgumentException(
          "no class is named " + workloadClass + "; there are " + classNames);
    }
    return classNames.indexOf(workloadClass);
  }

  /**
   * Appends a test's keys to the text, so that they win over the earlier ones and can cite them.
   */
  TestScenario with(String keys) {
    return new TestScenario(text + "\n" + keys, policies);
  }

  /** Returns the study, which has one point. */
  Study study() {
    Study study;
    try {
      study = policies.reader().readText(text, "the test's scenario", List.of());
    } catch (BadInputException e) {
      throw new IllegalArgumentException(e.getMessage(), e);
    }
    if (study.points().size() > 1) {
      throw new IllegalArgumentException(
          "the test's scenario has a sweep; give one point at a time");
    }
    return study;
  }

  Scenario scenario() {
    return study().points().get(0).scenario();
  }
}
