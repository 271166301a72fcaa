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
        double hotAccesses) {

  /** The distribution of accesses over tuples. */
  public enum Pattern {
    UNIFORM,
    ZIPF,
    HOT_SPOT
  }
}
