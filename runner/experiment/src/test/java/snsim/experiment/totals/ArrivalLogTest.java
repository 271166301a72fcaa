package snsim.experiment.totals;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;
import snsim.kernel.Time;

/** In each of ten slices of a second, ten requests of 0.1 s arrive. Tests add others. */
class ArrivalLogTest {
  private final ScriptedMachine machine = new ScriptedMachine(1);

  @Test
  void aRequestCountsWhereItArrivedHoweverLateItEnds() {
    slices(0, 2).arrive(1);
    slices(2, 10).end(1, 2, 91, true).readAt(100);

    assertThat(between(0, 10).seconds()).isCloseTo(100 * 0.1 + 91, within(1e-9));
    assertThat(between(3, 10).seconds()).isCloseTo(70 * 0.1, within(1e-9));
  }

  @Test
  void anUnfinishedRequestCountsWithItsAgeSinceTheEndOfItsSlice() {
    slices(0, 2).arrive(2);
    slices(2, 10).readAt(53);

    assertThat(between(0, 10).unfinished()).isEqualTo(2);
    assertThat(between(0, 10).seconds()).isCloseTo(100 * 0.1 + 2 * 50, within(1e-9));
    assertThat(Histogram.sum(between(0, 10).batches()).quantileNanos(0.99))
        .isEqualTo(50 * Time.SECOND);
    assertThat(between(3, 10).leftOver()).isEqualTo(2);
  }

  @Test
  void aCancelledRequestCountsWithItsTimeUntilThen() {
    machine.arrive(5).end(5, 0, 0.5, false);
    slices(0, 10);

    assertThat(between(0, 10).cancelled()).isEqualTo(5);
    assertThat(between(0, 10).seconds()).isCloseTo(100 * 0.1 + 5 * 0.5, within(1e-9));
  }

  @Test
  void aStopLeavesOutTheLastSliceWithItsQuickRequestsToo() {
    slices(0, 9).arrive(1);
    slices(9, 10);

    assertThat(between(0, 10).unfinished()).isZero();
    assertThat(between(0, 10).completed()).isEqualTo(90);
  }

  @Test
  void aStopDoesNotHideARequestThatHasOutlastedAllOthers() {
    slices(0, 8).arrive(1);
    slices(8, 10);

    assertThat(between(0, 10).unfinished()).isEqualTo(1);
    assertThat(between(0, 10).completed()).isEqualTo(100);
  }

  @Test
  void aRequestStillFindsItsSliceAfterSlicesAreMerged() {
    slices(0, 3).arrive(1);
    slices(3, 10).history.mergeSlices(0);
    machine.end(1, 3, 20, true).readAt(30);

    assertThat(between(2, 4).seconds()).isCloseTo(20 * 0.1 + 20, within(1e-9));
  }

  private ScriptedMachine slices(int from, int to) {
    for (int second = from + 1; second <= to; second++) {
      machine.complete(10, 0.1).endSliceAt(second);
    }
    return machine;
  }

  private FollowedRequests between(long from, long to) {
    return machine
        .history
        .measure(from * Time.SECOND, to * Time.SECOND, List.of())
        .requests()
        .get(0);
  }
}
