package snsim.workload.scenario;

import snsim.workload.setting.Setting;

/** A short transaction that reads, and may write, single tuples. */
public record Transaction(
    @Setting(
            value = "The relation, or the family from which each access picks one.",
            names = "database")
        String relation,
    @Setting(value = "The tuples that it reads.", byDefault = "1", min = 1, max = 100_000)
        int selects,
    @Setting(value = "How many of those it also writes.", byDefault = "0") int updates,
    @Setting(
            value = "Whether its tuples all lie on the node that runs it, or anywhere.",
            byDefault = "any")
        Locality locality,
    @Setting("How it picks tuples.") Access access) {

  /** Where a transaction's tuples lie. */
  public enum Locality {
    LOCAL,
    ANY
  }
}
