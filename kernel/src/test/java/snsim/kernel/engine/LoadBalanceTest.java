package snsim.kernel.engine;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class LoadBalanceTest {
  private final LoadBalance balance = new LoadBalance(Partitioning.interleaved(8, 2));
  private final long[] messages = new long[8];

  @Test
  void aNodeWithHalfTheLoadGetsAThreadOfItsOwn() {
    handle(700, 100, 100, 100, 100, 100, 100, 100);

    assertThat(balance.deal(2)).isTrue();
    assertThat(threads()).containsExactly(0, 1, 1, 1, 1, 1, 1, 1);
  }

  @Test
  void nearlyEvenSharesMoveNoNode() {
    handle(110, 100, 100, 100, 100, 100, 5, 0);

    assertThat(balance.deal(2)).isFalse();
  }

  @Test
  void theDealFollowsAShiftOfTheLoad() {
    handle(700, 100, 100, 100, 100, 100, 100, 100);
    balance.deal(2);
    for (int round = 0; round < 20; round++) {
      handle(100, 100, 100, 100, 100, 100, 100, 100);
      balance.deal(2);
    }

    assertThat(IntStream.of(threads()).sum()).isEqualTo(4);
  }

  @Test
  void oneThreadTakesAllNodes() {
    assertThat(balance.deal(1)).isTrue();
    assertThat(threads()).containsOnly(0);
  }

  private void handle(int... more) {
    for (int node = 0; node < more.length; node++) {
      messages[node] += more[node];
      balance.measure(node, messages[node]);
    }
  }

  private int[] threads() {
    return IntStream.range(0, messages.length).map(balance::threadOf).toArray();
  }
}
