package snsim.workload.scenario;

import snsim.workload.setting.ScenarioKey;

/** What stops a runaway query. */
public record Governor(
    @ScenarioKey(
            value = "How long a query may run, from when it leaves the input queue.",
            positive = true)
        long timeLimitNanos,
    @ScenarioKey(
            value =
                "Whether a query that passes the limit is cancelled, or goes on below every class's priority.",
            byDefault = "cancel")
        Action action) {

  /** What becomes of a query that passes its limit. */
  public enum Action {
    CANCEL,
    DEMOTE
  }
}
