package snsim.benchmarks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import snsim.kernel.phold.Phold;

class JavaPeerTest {
  @ParameterizedTest
  @EnumSource
  void everyPeerHandlesEachEventOnceInTwoTimeUnits(JavaPeer peer) {
    long events = peer.prepare(new Phold(16, 8, 1), 1000).getAsLong();

    assertThat(events).isCloseTo(16L * 8 * 1000 / 2, withinPercentage(1));
  }
}
