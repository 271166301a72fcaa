package snsim.workload.scenario;

import snsim.workload.setting.Amount;
import snsim.workload.setting.ScenarioKey;

/** The declustering of a relation. */
public record Placement(
    @ScenarioKey(
            value = "The group whose nodes may hold the relation.",
            byDefault = "all",
            names = "machine.groups")
        String nodes,
    @ScenarioKey(
            value =
                "How many of those nodes hold the relation. `cache-context` takes as many as leave each disk enough for one sequential access; `square-root` balances a scan's work against the cost of starting the scan on each node in turn.",
            byDefault = "all",
            min = 1,
            words = {"all", Placement.CACHE_CONTEXT, Placement.SQUARE_ROOT})
        Amount degree,
    @ScenarioKey(
            value = "The policy that picks the nodes.",
            byDefault = "round-robin",
            policy = "placement")
        String strategy) {

  /** The degree at which each disk holds one sequential access of the relation. */
  public static final String CACHE_CONTEXT = "cache-context";

  /** The degree at which a scan that starts on one node after another is fastest. */
  public static final String SQUARE_ROOT = "square-root";
}
