package snsim.workload.scenario;

import snsim.workload.setting.ScenarioKey;

/** A node's lock manager. */
public record LockSettings(
    @ScenarioKey(value = "What one lock covers.", byDefault = "tuple") Granularity granularity) {

  /** What one lock covers. */
  public enum Granularity {
    TUPLE,
    PAGE
  }
}
