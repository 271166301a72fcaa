package snsim.cluster.member;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.net.InetAddress;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MemberAddressTest {
  @ParameterizedTest
  @CsvSource({
    "127.0.0.1:7355, , 127.0.0.1:7355",
    "[::1]:7355, , [0:0:0:0:0:0:0:1]:7355",
    "0.0.0.0:7355, DB1.example, db1.example:7355",
    "0.0.0.0:7355, 192.0.2.1:17355, 192.0.2.1:17355"
  })
  void othersReachAMemberAtItsAdvertisedAddressOrElseAtItsOwn(
      String listen, String advertise, String seen) {
    MemberAddress address = MemberAddress.parse("--listen", listen, advertise, line -> {});

    assertThat(address.seenAs(address.bindOr(InetAddress.getLoopbackAddress()))).hasToString(seen);
  }

  @Test
  void onlyLoopbackMayBeAdvertisedWithoutKeys() {
    MemberAddress.parse("--bind", null, "localhost", line -> {}).check(Security.LOOPBACK);
    MemberAddress outside = MemberAddress.parse("--bind", null, "192.0.2.1", line -> {});

    assertThatThrownBy(() -> outside.check(Security.LOOPBACK)).hasMessageContaining("--keys");
  }

  @Test
  void aWorkerWaitsLongerToJoinOnABusyMachineAndOnceTheRunHasCalledBack() {
    assertThat(JoinPatience.beats(false, -1)).isEqualTo(20);
    assertThat(JoinPatience.beats(false, 10 / 2.0)).isEqualTo(100);
    assertThat(JoinPatience.beats(true, 0.5)).isEqualTo(200);
  }
}
