package snsim.workload.scenario;

import java.util.List;
import org.jspecify.annotations.Nullable;
import snsim.workload.setting.ScenarioKey;

/** A short transaction that reads, and may write, single tuples. */
public record Transaction(
    @ScenarioKey(
            value = "The relation, or the family from which each access picks one.",
            names = "database")
        String relation,
    @ScenarioKey(value = "The tuples that it reads.", byDefault = "1", min = 1, max = 100_000)
        int selects,
    @ScenarioKey(value = "How many of the tuples that it reads it also writes.", byDefault = "0")
        int updates,
    @ScenarioKey(
            value = "Whether its tuples all lie on the node that runs it, or anywhere.",
            byDefault = "any")
        Locality locality,
    @ScenarioKey("How it picks tuples.") TupleAccess access,
    @ScenarioKey(
            value = "Makes the transaction the debit-credit one, with `relation` as the accounts.",
            replaces = {"selects", "updates", "update-statement"})
        @Nullable DebitCredit debitCredit,
    @ScenarioKey(
            value = "Makes the transaction one statement that writes a share of `relation`.",
            replaces = {"selects", "updates", "access", "debit-credit"})
        @Nullable UpdateStatement updateStatement) {

  /** Whether it runs on a node that has its tuples, to which it is routed if need be. */
  public boolean runsAtItsData() {
    return locality == Locality.LOCAL || debitCredit != null;
  }

  /** Returns the names of the relations that it writes. */
  public List<String> writtenRelations() {
    if (debitCredit != null) {
      return List.of(
          relation, debitCredit.history(), debitCredit.tellers(), debitCredit.branches());
    }
    return updates > 0 || updateStatement != null ? List.of(relation) : List.of();
  }

  /** Where a transaction's tuples lie. */
  public enum Locality {
    LOCAL,
    ANY
  }
}
