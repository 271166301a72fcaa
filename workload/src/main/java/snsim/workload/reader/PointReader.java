package snsim.workload.reader;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import snsim.workload.check.PolicyCheck;
import snsim.workload.check.RuleViolations;
import snsim.workload.check.ScenarioRule;
import snsim.workload.check.ScenarioRules;
import snsim.workload.hocon.HoconObject;
import snsim.workload.hocon.Key;
import snsim.workload.scenario.ClassRoster;
import snsim.workload.scenario.Scenario;
import snsim.workload.setting.KeyDeclaration;

/** Reads and checks one scenario: a point of a sweep, before or after a shift. */
record PointReader(PolicyCheck policies, Spellings spellings) {
  /** The top-level keys that say how scenarios are put together, and so are not part of one. */
  static final List<String> OUTER_KEYS = List.of(Presets.KEY, ShiftReader.KEY, Sweep.KEY);

  /** A scenario, and the same in its standard spelling with its defaults. */
  record ReadScenario(Scenario scenario, HoconObject written) {}

  /** Returns null if no scenario can be made. Otherwise there may still be mistakes. */
  @Nullable ReadScenario read(HoconObject root, ProblemCollector mistakes) {
    ReadScenario result = readForm(root, null, mistakes);
    if (result != null) {
      checkFeasibility(result.scenario(), root, mistakes);
    }
    return result;
  }

  /**
   * The first half of {@link #read}: builds the scenario, and checks that it makes sense.
   *
   * @param before for the keys after a shift, the scenario until then
   */
  @Nullable ReadScenario readForm(
      HoconObject root, @Nullable Scenario before, ProblemCollector mistakes) {
    List<String> known = new ArrayList<>(KeyDeclaration.keysOf(Scenario.class));
    known.addAll(OUTER_KEYS);
    mistakes.unknownKeys(root, Key.ROOT, known);
    BoundValue bound =
        new Binder(new LeafReader(root, policies), mistakes, spellings)
            .fields(Scenario.class, root, Key.ROOT, null);
    if (bound == null) {
      return null;
    }
    Scenario scenario = (Scenario) requireNonNull(bound.object());
    scenario = before == null ? scenario : ClassRoster.withoutIdleThinkTimes(scenario);
    Scenario withRetired = before == null ? scenario : ClassRoster.after(before, scenario);
    int retired = withRetired.workload().size() - scenario.workload().size();
    if (!mistakes.hasMistakeAt(Key.of("machine", "nodes"))
        && !mistakes.hasMistakeAt(Key.of("machine", "groups"))) {
      apply(ScenarioRules.ofForm(retired), scenario, root, mistakes);
    }
    return new ReadScenario(withRetired, (HoconObject) requireNonNull(bound.written()));
  }

  /** The second half: checks that the scenario can run, unless it already has a mistake. */
  void checkFeasibility(Scenario scenario, HoconObject root, ProblemCollector mistakes) {
    if (mistakes.isEmpty()) {
      apply(ScenarioRules.ofFeasibility(policies), ClassRoster.present(scenario), root, mistakes);
    }
  }

  /** Checks a scenario that a ramp passes through. It has no keys of its own to point to. */
  List<RuleViolations.Violation> violationsOf(Scenario scenario) {
    Scenario present = ClassRoster.present(scenario);
    RuleViolations findings = new RuleViolations();
    int retired = scenario.workload().size() - present.workload().size();
    ScenarioRules.ofForm(retired).forEach(rule -> rule.check(present, findings));
    if (findings.all().isEmpty()) {
      ScenarioRules.ofFeasibility(policies).forEach(rule -> rule.check(present, findings));
    }
    return findings.all();
  }

  private static void apply(
      List<ScenarioRule> rules, Scenario scenario, HoconObject root, ProblemCollector mistakes) {
    RuleViolations findings = new RuleViolations();
    rules.forEach(rule -> rule.check(scenario, findings));
    // A bad value was replaced by its default, so a violation near one may not be real.
    findings.all().stream()
        .filter(finding -> !mistakes.hasMistakeAt(finding.key().first(2)))
        .toList()
        .forEach(
            finding -> mistakes.add(root.placeOf(finding.key()), finding.key(), finding.message()));
  }
}
