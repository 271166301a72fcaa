package snsim.workload.check;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import snsim.workload.input.BadInputException;
import snsim.workload.reader.Scenarios;

class TransactionsRuleTest {
  private static final String TRANSACTION = "workload.tellers.transaction.";

  @Test
  void everyBranchNeedsATeller() {
    refuses("database.tellers.tuples=79", "debit-credit.tellers", "makes 80; tellers has 79");
  }

  @Test
  void theBanksRelationsLieOnTheSameNodes() {
    refuses("database.history.placement.degree=4", "debit-credit.history", "all 8 nodes");
  }

  @Test
  void selectsBesideDebitCreditAreRefusedRatherThanIgnored() {
    refuses(TRANSACTION + "selects=4", "transaction.selects", "has no effect");
  }

  @Test
  void aStatementStandsAloneAndNeedsItsIndex() {
    refuses(
        TRANSACTION + "update-statement={ selectivity = 0.1, index = unclustered }",
        "found both",
        "add it to database.accounts.indexes");
  }

  private static void refuses(String set, String... parts) {
    assertThatThrownBy(() -> Scenarios.example("debit-credit", set))
        .isInstanceOf(BadInputException.class)
        .hasMessageContainingAll(parts);
  }
}
