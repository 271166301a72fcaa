package snsim.workload.scenario;

import snsim.workload.setting.ScenarioKey;

/** How a transaction picks tuples. */
public record TupleAccess(
    @ScenarioKey(value = "The distribution over the tuples.", byDefault = "uniform")
        Pattern pattern,
    @ScenarioKey(value = "`zipf`: the exponent.", byDefault = "1", positive = true, max = 10)
        double skew,
    @ScenarioKey(
            value = "`hot-spot`: the share of the tuples that is hot.",
            byDefault = "20%",
            fraction = true,
            positive = true)
        double hotTuples,
    @ScenarioKey(
            value = "`hot-spot`: the share of the accesses that goes to the hot tuples.",
            byDefault = "80%",
            fraction = true)
        double hotAccesses,
    @ScenarioKey(
            value =
                "`zipf` and `hot-spot`: how far into each fragment the hottest tuples lie. Changing it moves the hot spot to other tuples on the same nodes.",
            byDefault = "0%",
            fraction = true)
        double hotFrom,
    @ScenarioKey(
            value =
                "`zipf` and `hot-spot`: the group of nodes whose tuples are the hottest. A `hot-spot` is at most as large as all their tuples. A local or debit-credit transaction is then routed to a node by the same pattern.",
            byDefault = "all",
            names = "machine.groups")
        String hotNodes) {

  /** Whether some tuples are picked more often than others. */
  public boolean skewed() {
    return pattern != Pattern.UNIFORM;
  }

  /** Whether the hottest tuples lie on a chosen group of nodes. */
  public boolean hasHotNodes() {
    return skewed() && !hotNodes.equals(Machine.ALL);
  }

  /** Returns the size of a hot spot among so many tuples, of which some are on the hot nodes. */
  public long hotCount(long tuples, long onHotNodes) {
    return Math.min(onHotNodes, Math.max(1, Math.round(tuples * hotTuples)));
  }

  /** Returns how far {@code hot-from} moves the hottest of so many consecutive tuples. */
  public long hotOffset(long tuples) {
    return skewed() ? Math.round(tuples * hotFrom) % tuples : 0;
  }

  /** The distribution of accesses over tuples. */
  public enum Pattern {
    UNIFORM,
    ZIPF,
    HOT_SPOT
  }
}
