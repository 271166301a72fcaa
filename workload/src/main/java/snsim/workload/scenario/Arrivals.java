package snsim.workload.scenario;

import org.jspecify.annotations.Nullable;
import snsim.workload.setting.ScenarioKey;

/**
 * When and where a class's requests arrive. Exactly one of the rates, the terminals and the trace
 * is given.
 */
public record Arrivals(
    @ScenarioKey(
            value = "Poisson arrivals a second, over all the nodes in `nodes` together.",
            max = 1e9,
            replaces = {"rate-per-node", "terminals", "trace"})
        @Nullable Double rate,
    @ScenarioKey(
            value = "Poisson arrivals a second at each node in `nodes`.",
            max = 1e9,
            replaces = {"rate", "terminals", "trace"})
        @Nullable Double ratePerNode,
    @ScenarioKey(
            value = "Users who each think, send a request and wait for its answer.",
            max = 1_000_000,
            replaces = {"rate", "rate-per-node", "trace", "cycle"})
        @Nullable Integer terminals,
    @ScenarioKey(
            value = "Requests at the times in a CSV file. A file name alone stands for its `file`.",
            fixed =
                "a trace's rows are read and timed before the run starts; a shift can only end the replay, by setting `rate` or `terminals` or by retiring the class",
            replaces = {"rate", "rate-per-node", "terminals"})
        @Nullable Trace trace,
    @ScenarioKey(value = "The mean of a terminal's exponential think time.", byDefault = "0s")
        long thinkTimeNanos,
    @ScenarioKey(
            value = "The group of nodes at which the requests arrive.",
            byDefault = "all",
            names = "machine.groups")
        String nodes,
    @ScenarioKey(
            "Makes `rate` or `rate-per-node` rise and fall again and again, as in a day or in bursts.")
        @Nullable Cycle cycle) {

  /** Those of a class that is {@linkplain WorkloadClass#absent absent}. */
  public static final Arrivals NONE = new Arrivals(null, null, null, null, 0, Machine.ALL, null);

  /** Whether requests arrive whether or not earlier ones have finished. */
  public boolean open() {
    return terminals == null;
  }

  /** Returns the mean Poisson arrivals a second at each node of the group; 0 if there are none. */
  public double rateAtEachNode(Machine machine) {
    return givenRateAtEachNode(machine) * (cycle == null ? 1 : cycle.meanFactor());
  }

  /** Returns the rate at each node that a cycle multiplies. */
  public double givenRateAtEachNode(Machine machine) {
    if (rate != null) {
      return rate / machine.nodesOf(nodes).size();
    }
    return ratePerNode == null ? 0 : ratePerNode;
  }
}
