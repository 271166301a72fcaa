package snsim.node.network;

import static java.util.Map.entry;
import static org.assertj.core.api.Assertions.assertThat;
import static snsim.node.bench.ActorBench.QUERY;
import static snsim.node.bench.ActorBench.reply;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import snsim.kernel.random.RandomStream;
import snsim.node.bench.ActorBench;
import snsim.node.cpu.Cpu;
import snsim.node.cpu.Cpu.SendMessage;
import snsim.node.meter.Counter;
import snsim.node.meter.Gauge;

/** At 20 MIPS: sending takes 0.25 ms, receiving 0.5 ms, and copying a page 0.25 ms. */
class CommunicationManagerTest {
  private static final String NODES = "machine.nodes=3";
  private static final String PAGE_IN_TWO_MILLIS = "machine.network.bandwidth=4096000B/s";

  private static ActorBench send(ActorBench bench, int from, int to, long bytes, String name) {
    return bench.on(from, 0, Cpu.PORT, new SendMessage(QUERY, to, bytes, 1, reply(name), null));
  }

  @Test
  void bothEndsPayForEachPacketAndForTheBytes() {
    SendMessage two = new SendMessage(QUERY, 1, 12_288, 2, reply("arrived"), reply("sent"));

    ActorBench bench = new ActorBench(NODES).at(0, Cpu.PORT, two).runTo(10);

    assertThat(bench.replies())
        .containsExactly(entry("sent", 0.875), entry("arrived", 0.875 + 0.5 + 1.375));
    assertThat(bench.count(QUERY, Counter.INSTRUCTIONS)).isEqualTo(2 * 15_000 + 2 * 7_500);
    assertThat(bench.count(QUERY, Counter.PACKETS)).isEqualTo(2);
    assertThat(bench.count(QUERY, Counter.NETWORK_BYTES)).isEqualTo(12_288);
  }

  @Test
  void aMessageToTheSameNodeIsFreeAndTheControlNodeReceivesForNothing() {
    ActorBench bench =
        send(send(new ActorBench(NODES), 0, 0, 8192, "local"), 0, 3, 0, "control").runTo(10);

    assertThat(bench.replies()).containsExactly(entry("local", 0.0), entry("control", 0.75));
    assertThat(bench.count(QUERY, Counter.PACKETS)).isEqualTo(1);
  }

  @Test
  void packetsQueueForTheSendersLink() {
    ActorBench bench = new ActorBench(NODES, PAGE_IN_TWO_MILLIS);
    send(send(bench, 0, 1, 8192, "first"), 0, 2, 8192, "second").runTo(10);

    assertThat(bench.replies()).containsOnly(entry("first", 3.75), entry("second", 5.75));
    assertThat(bench.mean(Gauge.NETWORK)).isEqualTo(4.0 / 10 / 2);
    assertThat(bench.count(QUERY, Counter.NETWORK_NANOS)).isEqualTo(2.5e6 + 4e6);
  }

  @Test
  void packetsFromManySendersQueueForTheReceiversLink() {
    ActorBench bench = new ActorBench(NODES, PAGE_IN_TWO_MILLIS);
    send(send(bench, 1, 0, 8192, "first"), 2, 0, 8192, "second").runTo(10);

    assertThat(bench.replies()).containsExactly(entry("first", 3.75), entry("second", 5.75));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "machine.cpu.count=4",
        "machine.cpu={ discipline = round-robin, quantum = 50us }",
        "machine={ cpu { count = 3, discipline = round-robin, quantum = 50us },"
            + " network.bandwidth = 1MB/s }",
        "costs={ send-message = 0, receive-message = 0 }"
      })
  void shortMessagesDoNotOvertakeLongOnes(String hardware) {
    ActorBench bench = new ActorBench(NODES, hardware);
    List<String> names = IntStream.range(0, 40).mapToObj(i -> "message " + i).toList();
    RandomStream sizes = new RandomStream(11);
    names.forEach(name -> send(bench, 0, 1, sizes.nextBoolean() ? 0 : sizes.nextInt(40_000), name));

    assertThat(bench.runTo(10_000).replies().keySet()).containsExactlyElementsOf(names);
  }
}
