package snsim.control.deadlock;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import snsim.control.protocol.RequestId;

/** Request n arrived at time n, so a higher number is younger. */
class DeadlockRoundsTest {
  private final DeadlockRounds rounds = new DeadlockRounds();

  @Test
  void aChainOfWaitsHasNoVictim() {
    assertThat(round(1, 2, 2, 3, 1, 3)).isEmpty();
  }

  @Test
  void theYoungestOfACycleOverThreeNodesIsItsVictim() {
    rounds.report(edges(1, 3));
    rounds.report(edges(3, 2));
    assertThat(round(2, 1)).containsExactly(request(3));
  }

  @Test
  void aYoungerRequestThatOnlyQueuesInsideADeadlockIsSpared() {
    // 2 waits for 1 and, in the same queue, behind 9. Aborting 9 would end nothing.
    assertThat(round(1, 2, 2, 1, 2, 9, 9, 1)).containsExactly(request(2));
  }

  @Test
  void oneVictimEndsAllTheCyclesThatItIsOn() {
    assertThat(round(1, 3, 3, 1, 2, 3, 3, 2)).containsExactly(request(3));
  }

  @Test
  void separateCyclesEachLoseOne() {
    assertThat(round(1, 2, 2, 1, 3, 4, 4, 3)).containsExactly(request(2), request(4));
  }

  @Test
  void edgesOfDifferentRoundsNeverFormACycle() {
    assertThat(round(1, 2)).isEmpty();
    assertThat(round(2, 1)).isEmpty();
  }

  @Test
  void theStaleEdgesOfAVictimAbortNobodyElseHoweverLongTheyLast() {
    assertThat(round(1, 2, 2, 1)).containsExactly(request(2));
    for (int i = 0; i < 200; i++) {
      assertThat(round(1, 2, 2, 1, 2, 3, 3, 2)).isEmpty();
    }
  }

  @Test
  void theStaleEdgesOfACancelledQueryAbortNobody() {
    rounds.ended(request(1).key());
    assertThat(round(1, 2, 2, 1)).isEmpty();
  }

  private List<RequestId> round(int... waitersAndBlockers) {
    rounds.report(edges(waitersAndBlockers));
    return rounds.close();
  }

  private static List<WaitEdge> edges(int... waitersAndBlockers) {
    List<WaitEdge> edges = new ArrayList<>();
    for (int i = 0; i < waitersAndBlockers.length; i += 2) {
      edges.add(new WaitEdge(request(waitersAndBlockers[i]), request(waitersAndBlockers[i + 1])));
    }
    return edges;
  }

  /** Keys fall as ages fall, so that a choice by key would be wrong. */
  private static RequestId request(int number) {
    return RequestId.of(0, 100 - number, number);
  }
}
