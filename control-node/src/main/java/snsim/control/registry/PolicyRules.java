package snsim.control.registry;

import java.util.List;
import java.util.Locale;
import java.util.SortedMap;
import snsim.policy.PolicyDefinition;
import snsim.policy.PolicyTrait;
import snsim.policy.Setting;
import snsim.workload.check.PolicyCheck;
import snsim.workload.check.RuleViolations;
import snsim.workload.hocon.Key;
import snsim.workload.input.Names;
import snsim.workload.scenario.Scenario;

/** Checks a scenario's policy names and settings against the policies on offer. */
public record PolicyRules(Policies policies) implements PolicyCheck {
  @Override
  public List<String> names(String kind) {
    return policies.ofKind(PolicyKind.valueOf(kind.toUpperCase(Locale.ROOT))).stream()
        .map(PolicyDefinition::name)
        .toList();
  }

  @Override
  public void check(Scenario scenario, RuleViolations findings) {
    scenario.control().settings().forEach((name, given) -> checkSettings(name, given, findings));
    requireTarget(scenario, PolicyTrait.NEEDS_QUERY_TARGET, true, findings);
    requireTarget(scenario, PolicyTrait.NEEDS_TRANSACTION_TARGET, false, findings);
  }

  @Override
  public boolean joinsOnDataNodes(Scenario scenario) {
    return policies.declared(scenario, PolicyTrait.USES_DATA_NODES);
  }

  @Override
  public boolean admitsAtOnce(Scenario scenario) {
    return policies.declared(scenario, PolicyTrait.ADMITS_AT_ONCE);
  }

  private void requireTarget(
      Scenario scenario, PolicyTrait need, boolean ofQueries, RuleViolations findings) {
    if (policies.declared(scenario, need)
        && scenario.classes().stream()
            .noneMatch(
                each -> each.targetTimeNanos() != null && (each.query() != null) == ofQueries)) {
      findings.add(
          Key.of("control", "admission-policy"),
          "%s needs a target-time on a class %s a query"
              .formatted(scenario.control().admissionPolicy(), ofQueries ? "with" : "without"));
    }
  }

  /** Policies of different kinds may share a name, and then share its block of settings. */
  private void checkSettings(
      String policy, SortedMap<String, String> given, RuleViolations findings) {
    Key key = Key.of("control", "settings", policy);
    List<PolicyDefinition<?>> named =
        policies.all().filter(each -> each.name().equals(policy)).toList();
    if (named.isEmpty()) {
      List<String> known =
          policies
              .all()
              .filter(each -> !each.settings().isEmpty())
              .map(PolicyDefinition::name)
              .toList();
      findings.add(key, "no policy is named " + policy + "; " + Names.hint(policy, known));
      return;
    }
    List<Setting<?>> declared = named.stream().flatMap(each -> each.settings().stream()).toList();
    List<String> names = declared.stream().map(Setting::name).toList();
    given.forEach(
        (name, text) -> {
          if (!names.contains(name)) {
            findings.add(
                key.child(name), "not a setting of " + policy + "; " + Names.hint(name, names));
          }
          for (Setting<?> setting : declared) {
            if (setting.name().equals(name) && !accepts(setting, text)) {
              findings.add(key.child(name), "expected " + setting.expected() + ", found " + text);
            }
          }
        });
  }

  private static boolean accepts(Setting<?> setting, String text) {
    try {
      return setting.parser().apply(text) != null;
    } catch (RuntimeException e) {
      return false;
    }
  }
}
