package snsim.workload.scenario;

import org.jspecify.annotations.Nullable;
import snsim.workload.setting.Amount;
import snsim.workload.setting.Quantity;
import snsim.workload.setting.ScenarioKey;

/** How long and how often to simulate. */
public record RunSettings(
    @ScenarioKey(
            value =
                "Simulated time before measuring starts. `auto` waits until response times, backlogs and buffers have settled. With a trace, the default is 0s.",
            byDefault = "10s",
            quantity = Quantity.TIME,
            words = "auto")
        Amount warmup,
    @ScenarioKey(
            value =
                "Whether each node's buffer starts as a long run of the workload would leave it, instead of empty. Filling it takes no simulated time.",
            byDefault = "false")
        boolean warmBuffers,
    @ScenarioKey(
            value =
                "The measured period, after the warm-up. With a trace, the default reaches past its last arrival.",
            byDefault = "60s",
            positive = true)
        long durationNanos,
    @ScenarioKey(value = "Independent runs of each point.", byDefault = "1", min = 1, max = 100_000)
        int replications,
    @ScenarioKey(
            value =
                "Measuring goes on, doubling the period, until each class's 95% interval of mean response time is within this fraction of the mean.",
            fraction = true,
            positive = true)
        @Nullable Double precision,
    @ScenarioKey(
            value =
                "The longest measured period that `precision` may reach; 32 durations if left out. If given, it is also when an automatic warm-up stops waiting.",
            positive = true)
        @Nullable Long maxDurationNanos,
    @ScenarioKey(
            value =
                "How long the run may go on after the measured period, so that the period's requests can end. `auto` allows as many events again as the run has had.",
            byDefault = "auto",
            quantity = Quantity.TIME,
            words = "auto")
        Amount followUp,
    @ScenarioKey(
            "Ends the run at this time since its start, keeping the results so far. Ctrl-C on a single run, or `snsim stop`, adds this key to its `scenario.conf`.")
        @Nullable Long stopAtNanos,
    @ScenarioKey(
            value =
                "Trades accuracy for the speed of a split run. Time is cut into windows of this length, and a message between nodes that is due within the window in which it was sent arrives at that window's end. Left out, every message arrives on time.",
            positive = true)
        @Nullable Long windowNanos,
    @ScenarioKey(
            value = "Whether to measure each class alone too, and report the fairness metric.",
            byDefault = "false")
        boolean fairness,
    @ScenarioKey(
            value =
                "Whether to assert that tuples, pages, frames, locks and queries are conserved. It is slower, and changes no result.",
            byDefault = "false")
        boolean checked) {

  /** Whether the run finds its own warm-up. */
  public boolean autoWarmup() {
    return !warmup.isNumber();
  }

  /** Returns the warm-up that was given; 0 if the run finds its own. */
  public long warmupNanos() {
    return Math.round(warmup.number());
  }

  /** Returns the time at which the given warm-up and duration end. */
  public long endNanos() {
    return warmupNanos() + durationNanos;
  }
}
