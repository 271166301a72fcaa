package snsim.control;

import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import snsim.control.registry.ActivePolicy;
import snsim.control.registry.Policies;
import snsim.policy.AdmissionPolicy;
import snsim.policy.JoinPolicy;
import snsim.policy.MemoryPolicy;
import snsim.workload.scenario.Scenario;

/** The instances of the policies that the scenario names, each made when it is first needed. */
final class ChosenPolicies {
  private final Policies policies;
  private final SortedMap<String, ActivePolicy<MemoryPolicy>> memory = new TreeMap<>();
  private @Nullable ActivePolicy<JoinPolicy> join;
  private @Nullable ActivePolicy<AdmissionPolicy> admission;
  private Scenario scenario;

  ChosenPolicies(Policies policies, Scenario scenario) {
    this.policies = policies;
    this.scenario = scenario;
  }

  Scenario scenario() {
    return scenario;
  }

  /** Drops the instances whose name or settings a shift changes. The others keep their state. */
  void shift(Scenario shifted) {
    scenario = shifted;
    join = isCurrent(join, shifted.control().joinPolicy()) ? join : null;
    admission = isCurrent(admission, shifted.control().admissionPolicy()) ? admission : null;
    memory.values().removeIf(policy -> !policy.hasSettingsOf(shifted));
  }

  ActivePolicy<JoinPolicy> join(long nowNanos) {
    if (join == null) {
      join = policies.start(JoinPolicy.class, scenario.control().joinPolicy(), scenario, nowNanos);
    }
    return join;
  }

  ActivePolicy<AdmissionPolicy> admission(long nowNanos) {
    if (admission == null) {
      admission =
          policies.start(
              AdmissionPolicy.class, scenario.control().admissionPolicy(), scenario, nowNanos);
    }
    return admission;
  }

  /** Returns the named memory policy, or the scenario's own if the name is empty. */
  ActivePolicy<MemoryPolicy> memory(String name, long nowNanos) {
    return memory.computeIfAbsent(
        name.isEmpty() ? scenario.control().memoryPolicy() : name,
        chosen -> policies.start(MemoryPolicy.class, chosen, scenario, nowNanos));
  }

  private boolean isCurrent(@Nullable ActivePolicy<?> policy, String name) {
    return policy != null && policy.name().equals(name) && policy.hasSettingsOf(scenario);
  }
}
