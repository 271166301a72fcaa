package snsim.workload.scenario;

import snsim.workload.setting.Setting;

/** How long and how often to simulate. */
public record Run(
    @Setting(value = "Simulated time before measuring starts.", byDefault = "10s") long warmupNanos,
    @Setting(value = "The measured period, after the warm-up.", byDefault = "60s", positive = true)
        long durationNanos,
    @Setting(value = "Independent runs of each point.", byDefault = "1", min = 1, max = 100_000)
        int replications,
    @Setting(
            value =
                "Whether to assert that tuples, pages, frames, locks and queries are conserved. It is slower, and changes no result.",
            byDefault = "false")
        boolean checked) {

  /** Returns the time at which the measured period ends. */
  public long endNanos() {
    return warmupNanos + durationNanos;
  }
}
