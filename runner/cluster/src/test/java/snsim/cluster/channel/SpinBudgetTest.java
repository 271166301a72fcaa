package snsim.cluster.channel;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class SpinBudgetTest {
  private final SpinBudget budget = new SpinBudget();

  @Test
  void oneSpinInVainChangesNothing() {
    assertThat(spins(1, false) + spins(100, true)).isEqualTo(101);
  }

  @Test
  void spinningInVainBecomesRareAndComesBackOnceItPays() {
    spins(1_000, false);

    assertThat(spins(10 * 257, false)).isEqualTo(10);
    spins(257, true);
    assertThat(spins(100, true)).isEqualTo(100);
  }

  private int spins(int waits, boolean payOff) {
    int spins = 0;
    for (int wait = 0; wait < waits; wait++) {
      if (budget.allows()) {
        spins++;
        budget.record(payOff);
      }
    }
    return spins;
  }
}
