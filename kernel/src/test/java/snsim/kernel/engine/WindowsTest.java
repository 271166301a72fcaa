package snsim.kernel.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static snsim.kernel.engine.ScriptedModel.CHILD;
import static snsim.kernel.engine.ScriptedModel.LOOKAHEAD;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import snsim.kernel.Hashing;
import snsim.kernel.Model;
import snsim.kernel.engine.ScriptedModel.Say;

/** How long windows are: with promises, with overlap, and when the model fixes them. */
class WindowsTest extends EngineFixture {

  @ParameterizedTest
  @CsvSource({"10, 10, 120", "30, 30, 40", "30, 20, 60"})
  void aWindowIsAsLongAsTheLeastPromise(long first, long second, long windows) {
    assertThat(run(ticking(0, first, second), 2, 1200).windows()).isEqualTo(windows);
    assertThat(run(ticking(0, first, second), 1, 1200).windows()).isEqualTo(windows);
  }

  @Test
  void anIdleNodesShortPromiseNarrowsNoWindow() {
    Model model =
        new ScriptedModel(
            2,
            node -> {
              if (node.id() == 0) {
                node.promise(40);
                node.send(CHILD, new Say(0));
              }
            },
            (node, say) -> node.schedule(1, CHILD, say));

    assertThat(run(model, 2, 1200).windows()).isEqualTo(30);
  }

  @Test
  void aPromiseStillBindsAfterTheNodeHasLoweredIt() {
    Model model =
        new ScriptedModel(
            2,
            node -> {
              node.promise(30);
              node.schedule(100, CHILD, new Say(0));
              node.schedule(105, CHILD, new Say(1));
            },
            (node, say) -> {
              node.promise(LOOKAHEAD);
              if (say.value() == 1) {
                node.sendTo(0, 24, CHILD, new Say(2));
              }
            });

    assertThatThrownBy(() -> run(model, 1, 200))
        .hasMessageContaining("24 ns")
        .hasMessageContaining("25 ns that were promised");
  }

  @Test
  void fixedWindowsHoldBackOnlyTheMessagesThatAreDueWithinThem() {
    Model model =
        new ScriptedModel(
            2,
            node ->
                List.of(120, 185, 195, 200).forEach(at -> node.schedule(at, CHILD, new Say(at))),
            (node, say) -> {
              if (say.value() > 0) {
                node.sendTo(1 - node.id(), LOOKAHEAD, CHILD, new Say(0));
              } else {
                node.note(new Say((int) node.now()));
              }
            },
            100);

    RunReading reading = run(model, 2, 1000);

    assertThat(reading.nodes().get(0).notes())
        .containsExactly(new Say(200), new Say(200), new Say(205), new Say(300));
    assertThat(reading.held()).isEqualTo(new HeldMessages(8, 6, 2 * (70 + 5 + 90), 90));
  }

  @Test
  void partitionsMeetOnceInEachFixedWindow() {
    assertThat(run(ticking(100, 10, 10), 2, 1200).windows()).isEqualTo(12);
  }

  /** Each advance is one round, and rounds are in lockstep and overlapped by turns. */
  @ParameterizedTest
  @CsvSource({"0, 2", "0, 5", "35, 3"})
  void promisesOverlapAndMovingNodesChangeNoEvent(long window, int partitions) {
    Model model = gossip(window);
    try (Engine engine = engine(model, partitions)) {
      for (long time = 777; time < 20_000; time += 777) {
        engine.advanceTo(time);
      }
      engine.advanceTo(20_000);
      RunReading serial = run(model, 1, 20_000);

      assertThat(engine.read().events()).isEqualTo(serial.events()).isGreaterThan(3000);
      assertThat(engine.read().fingerprint()).isEqualTo(serial.fingerprint());
      assertThat(engine.read().held()).isEqualTo(serial.held());
    }
  }

  @Test
  void overlapHalvesTheWindows() {
    try (Engine engine = engine(ticking(0, 20, 20), 2)) {
      engine.advanceTo(2000);
      long lockstep = engine.read().windows();
      engine.advanceTo(4000);

      assertThat(lockstep).isEqualTo(100);
      assertThat(engine.read().windows() - lockstep).isBetween(198L, 200L);
    }
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void roundsThatTheClockCutsShortLoseNoEvent(boolean overlapped) {
    Model model = gossip(0);
    Partitioning three = Partitioning.interleaved(model.nodes(), 3);
    List<Partition> partitions =
        IntStream.range(0, 3).mapToObj(index -> new Partition(HOST, model, three, index)).toList();
    List<NodeRunner> runners = partitions.stream().map(Partition::runner).toList();
    int rounds = 1;
    try (StandbyThread second = new StandbyThread(0);
        StandbyThread third = new StandbyThread(0)) {
      while (!new ThreadedRound(runners, overlapped, -1, 0).run(5000, List.of(second, third))) {
        rounds++;
      }
    }
    RunReading cut =
        new RunReading(5000, partitions.stream().map(each -> each.read(5000)).toList());
    partitions.forEach(Partition::close);

    assertThat(rounds).isGreaterThan(50);
    assertThat(cut.fingerprint()).isEqualTo(run(model, 1, 5000).fingerprint());
  }

  /** Two nodes that have an event at every nanosecond, and promise the given delays. */
  private static Model ticking(long window, long... promises) {
    return new ScriptedModel(
        2,
        node -> {
          node.promise(promises[node.id()]);
          node.send(CHILD, new Say(0));
        },
        (node, say) -> node.schedule(1, CHILD, say),
        window);
  }

  /** Nodes pass tokens on, mostly as soon as their unlike promises allow. Node 0 gets the most. */
  private static Model gossip(long window) {
    return new ScriptedModel(
        10,
        node -> {
          node.promise(LOOKAHEAD + 3L * node.id());
          node.send(CHILD, new Say(node.id()));
        },
        (node, say) -> {
          Random random = new Random(Hashing.combine(node.now(), say.value()));
          long pause = random.nextInt(50) == 0 ? 300 : 0;
          int to = random.nextBoolean() ? 0 : random.nextInt(10);
          node.sendTo(to, LOOKAHEAD + 3L * node.id() + pause, CHILD, say);
        },
        window);
  }
}
