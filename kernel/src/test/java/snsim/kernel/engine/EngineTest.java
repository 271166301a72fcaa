package snsim.kernel.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;
import static snsim.kernel.engine.ScriptedModel.CHILD;
import static snsim.kernel.engine.ScriptedModel.LOOKAHEAD;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import snsim.kernel.Model;
import snsim.kernel.Node;
import snsim.kernel.Portable;
import snsim.kernel.Time;
import snsim.kernel.engine.ScriptedModel.Say;
import snsim.kernel.phold.Phold;

class EngineTest extends EngineFixture {

  /** Every node answers every message at once with two more, so nearly all events are ties. */
  private static final Model TIES =
      new ScriptedModel(
          6,
          node -> node.send(CHILD, new Say(node.id())),
          (node, say) -> {
            node.note(say);
            if (node.now() < 8 * LOOKAHEAD) {
              node.sendTo((node.id() + 1) % 6, LOOKAHEAD, CHILD, new Say(say.value() * 3));
              node.sendTo(Math.floorMod(say.value(), 6), LOOKAHEAD, CHILD, new Say(node.id()));
            }
          });

  @Test
  void simultaneousEventsAreOrderedBySenderAndThenByOrderOfSending() {
    Model model =
        new ScriptedModel(
            3,
            node -> {
              node.sendTo(1, 20, CHILD, new Say(10 * node.id() + 1));
              node.sendTo(1, 20, CHILD, new Say(10 * node.id()));
            },
            (node, say) -> node.note(say));

    assertThat(run(model, 3, 100).nodes().get(1).notes()).isEqualTo(says(1, 0, 11, 10, 21, 20));
  }

  @Test
  void messagesWithoutDelayComeBeforeOtherEventsOfTheSameInstant() {
    Model model =
        new ScriptedModel(
            1,
            node -> List.of(1, 2).forEach(value -> node.schedule(5, CHILD, new Say(value))),
            (node, say) -> {
              node.note(say);
              if (say.value() == 1) {
                IntStream.range(100, 400).forEach(value -> node.send(CHILD, new Say(value)));
              }
            });
    List<Portable> expected = new ArrayList<>(says(IntStream.range(100, 400).toArray()));
    expected.add(0, new Say(1));
    expected.add(new Say(2));

    assertThat(run(model, 1, 100).nodes().get(0).notes()).isEqualTo(expected);
  }

  @Test
  void aNodeHandlesManyEventsInTheOrderOfTheirTimes() {
    int[] times = new Random(1).ints(2000, 1, 500).toArray();
    Model model =
        new ScriptedModel(
            1,
            node -> IntStream.of(times).forEach(time -> node.schedule(time, CHILD, new Say(time))),
            (node, say) -> node.note(new Say((int) node.now())));

    assertThat(run(model, 1, 500).nodes().get(0).notes())
        .isEqualTo(says(IntStream.of(times).sorted().toArray()));
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 3, 8, 150})
  @Tag("slow")
  void pholdHasOneFingerprintOnAnyNumberOfPartitions(int partitions) {
    Phold model = new Phold(100, 4, 1);
    long end = 150 * Phold.UNIT_NANOS;
    RunReading serial = run(model, 1, end);
    RunReading split = run(model, partitions, end);

    assertThat(split.fingerprint()).isEqualTo(serial.fingerprint());
    assertThat(split.events()).isEqualTo(serial.events());
    assertThat(run(new Phold(100, 4, 2), 1, end).fingerprint()).isNotEqualTo(serial.fingerprint());
  }

  @Test
  @Tag("slow")
  void partitionsThatShareAThreadGiveTheSameRun() {
    Phold model = new Phold(128, 8, 1);
    long end = 4000 * Phold.UNIT_NANOS;
    try (Engine engine =
        new LocalEngine(HOST, model, Partitioning.interleaved(128, 2), Threading.FASTEST)) {
      engine.advanceTo(end);

      assertThat(engine.read().fingerprint()).isEqualTo(run(model, 1, end).fingerprint());
      // Each of the 1,024 events recurs after 2 units on average.
      assertThat(engine.read().events()).isCloseTo(1024L * 4000 / 2, withinPercentage(0.5));
    }
  }

  @Test
  void whereTheStepsEndChangesNothing() {
    Phold model = new Phold(20, 4, 1);
    long end = 50 * Phold.UNIT_NANOS;
    try (Engine engine = engine(model, 3)) {
      for (long time = 0; time < end; time += 370_001) {
        engine.advanceTo(time);
        engine.read();
      }
      engine.advanceTo(end);

      assertThat(engine.read().fingerprint()).isEqualTo(run(model, 1, end).fingerprint());
    }
  }

  @Test
  void simultaneousEventsGiveOneRunOnAnyPartitions() {
    RunReading split = run(TIES, 3, 1000);
    RunReading serial = run(TIES, 1, 1000);

    assertThat(split.events()).isEqualTo(6 * 511);
    assertThat(split.fingerprint()).isEqualTo(serial.fingerprint());
    assertThat(split.nodes().get(0).notes()).isEqualTo(serial.nodes().get(0).notes());
  }

  @Test
  void anEventInAPartitionsPastIsFatal() {
    try (Partition partition = new Partition(HOST, TIES, Partitioning.interleaved(6, 2), 0)) {
      partition.runner().runBefore(LOOKAHEAD);

      assertThatThrownBy(() -> partition.runner().accept(0, LOOKAHEAD - 1, 1, new Say(0)))
          .isInstanceOf(SimulationFailure.class)
          .hasMessageContaining("has run to 10 ns");
    }
  }

  @Test
  void idleTimeCostsNoWindows() {
    Model model =
        new ScriptedModel(2, node -> node.schedule(Time.SECOND, CHILD, new Say(0)), (n, s) -> {});

    assertThat(run(model, 2, 1000 * Time.SECOND).windows()).isEqualTo(2);
  }

  @Test
  void aBroadcastComesBeforeTheEventsOfItsTimeAndMaySendToOtherNodes() {
    Model model =
        new ScriptedModel(
            2,
            node -> node.schedule(50, CHILD, new Say(2)),
            (node, say) -> {
              node.note(say);
              if (say.value() == 1) {
                node.sendTo(1 - node.id(), LOOKAHEAD, CHILD, new Say(3));
              }
            });
    try (Engine engine = engine(model, 2)) {
      engine.advanceTo(50);
      engine.broadcast(ScriptedModel.PARENT.address(new Say(1)));
      engine.advanceTo(61);

      assertThat(engine.read().nodes()).allMatch(node -> node.notes().equals(says(1, 2, 3)));
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 3})
  void anActorsFailureEndsTheRunWithNodeTimeAndMessage(int partitions) {
    Model model =
        new ScriptedModel(
            3,
            node -> node.schedule(1500 * Time.MILLISECOND, CHILD, new Say(node.id())),
            (node, say) -> assertThat(say.value()).withFailMessage("boom").isLessThan(2));

    assertThatThrownBy(() -> run(model, partitions, 2 * Time.SECOND))
        .isInstanceOf(SimulationFailure.class)
        .hasMessage(
            "node 2 at simulated time 1.500000000 s: child failed: boom (message: Say[value=2])");
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 3})
  void aMessageThatAnActorHasNoCaseForEndsTheRunWithNodeTimeActorAndMessage(int partitions) {
    Model model =
        new ScriptedModel(
            3,
            node ->
                node.schedule(
                    Time.SECOND, CHILD, node.id() == 1 ? ScriptedModel.UNKNOWN : new Say(0)),
            (node, say) -> {});

    assertThatThrownBy(() -> run(model, partitions, 2 * Time.SECOND))
        .isInstanceOf(SimulationFailure.class)
        .hasMessage(
            "node 1 at simulated time 1.000000000 s: child failed: it has no case for Say"
                + " (message: Say[value=-2147483648])");
  }

  @Test
  void anErrorThatIsNoExceptionAlsoEndsTheRun() {
    Model model =
        new ScriptedModel(
            1,
            node -> node.schedule(1, CHILD, new Say(0)),
            (node, say) -> {
              throw new Error("boom");
            });

    assertThatThrownBy(() -> run(model, 1, 2)).hasMessageContaining("child failed: boom");
  }

  @Test
  void aHandlerKnowsItsLocationAndOtherCodeHasNone() {
    List<HandlerLocation> seen = new ArrayList<>();
    run(once((node, say) -> HandlerLocation.current().ifPresent(seen::add)), 1, 100);

    assertThat(seen).containsExactly(new HandlerLocation(0, 0, "child"));
    assertThat(HandlerLocation.current()).isEmpty();
  }

  @Test
  void aDelayBelowTheLookaheadIsRefused() {
    assertThatThrownBy(() -> run(once((node, say) -> node.sendTo(0, 9, CHILD, say)), 1, 100))
        .hasMessageContaining("below the lookahead");
  }

  @Test
  void aDelayPastTheClocksLimitIsRefused() {
    assertThatThrownBy(() -> run(once((node, say) -> node.schedule(Time.NEVER, CHILD, say)), 1, 9))
        .hasMessageContaining("the clock's limit");
  }

  @Test
  @Tag("slow")
  void workThatTakesNoTimeIsAnErrorAndNotAHang() {
    assertThatThrownBy(() -> run(once((node, say) -> node.send(CHILD, say)), 1, 100))
        .hasMessageContaining("the clock stands still");
  }

  @Test
  void anInterruptEndsTheRun() {
    try (Engine engine = engine(new Phold(4, 1, 1), 1)) {
      Thread.currentThread().interrupt();

      assertThatThrownBy(() -> engine.advanceTo(Time.LIMIT))
          .isInstanceOf(CancellationException.class);
      assertThat(Thread.interrupted()).isTrue();
    }
  }

  @Test
  void balancingGivesAHeavyNodeAPartitionOfItsOwn() {
    assertThat(Partitioning.balanced(new double[] {1, 1, 3, 1}, 2).owners())
        .containsExactly(1, 1, 0, 1);
  }

  private static Model once(BiConsumer<Node, Say> handler) {
    return new ScriptedModel(1, node -> node.send(CHILD, new Say(0)), handler);
  }

  private static List<Say> says(int... values) {
    return IntStream.of(values).mapToObj(Say::new).toList();
  }
}
