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
            shiftable = true)
        @Nullable Double rate,
    @ScenarioKey(
            value = "Poisson arrivals a second at each node in `nodes`.",
            max = 1e9,
            shiftable = true)
        @Nullable Double ratePerNode,
    @ScenarioKey(
            value = "Users who each think, send a request and wait for its answer.",
            max = 1_000_000,
            shiftable = true)
        @Nullable Integer terminals,
    @ScenarioKey("Requests at the times in a CSV file. A file name alone stands for its `file`.")
        @Nullable Trace trace,
    @ScenarioKey(
            value = "The mean of a terminal's exponential think time.",
            byDefault = "0s",
            shiftable = true)
        long thinkTimeNanos,
    @ScenarioKey(
            value = "The group of nodes at which the requests arrive.",
            byDefault = "all",
            names = "machine.groups")
        String nodes) {

  /** Whether requests arrive whether or not earlier ones have finished. */
  public boolean open() {
    return terminals == null;
  }

  /** Returns the Poisson arrivals a second at each node of the group; 0 if there are none. */
  public double rateAtEachNode(Machine machine) {
    if (rate != null) {
      return rate / machine.nodesOf(nodes).size();
    }
    return ratePerNode == null ? 0 : ratePerNode;
  }
}
