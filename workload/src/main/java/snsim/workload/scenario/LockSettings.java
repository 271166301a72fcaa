package snsim.workload.scenario;

import snsim.workload.setting.ScenarioKey;

/** A node's lock manager. */
public record LockSettings(
    @ScenarioKey(
            value = "What one lock covers.",
            byDefault = "tuple",
            fixed =
                "locks on tuples would not conflict with the locks on pages that are still held, nor the reverse")
        Granularity granularity) {

  /** What one lock covers. */
  public enum Granularity {
    TUPLE,
    PAGE
  }
}
