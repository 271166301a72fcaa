package snsim.experiment.run;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import snsim.node.meter.Counter;
import snsim.node.meter.Meters;
import snsim.node.meter.WorkOwner;
import snsim.workload.reader.Scenarios;

/** In each slice a hundred requests arrive, and half of them stay. */
class BacklogWatchTest {
  private final BacklogWatch open = watch("rate = 100");

  @Test
  void aRunIsNotCutShortOnFewerThanTwentySlices() {
    assertThat(open.certainlyGrows(growing(19))).isFalse();
    assertThat(open.certainlyGrows(growing(20))).isTrue();
  }

  @Test
  void aFinishedRunIsJudgedFromFourSlicesOn() {
    assertThat(open.grew(growing(3))).isFalse();
    assertThat(open.grew(growing(4))).isTrue();
  }

  @Test
  void aClosedClassIsNeverSaturated() {
    assertThat(watch("terminals = 10000").grew(growing(20))).isFalse();
  }

  @Test
  void theLimitIsOnAllNodesTogether() {
    assertThat(open.overLimit(twoNodesHolding(125_000))).isFalse();
    assertThat(open.overLimit(twoNodesHolding(125_001))).isTrue();
  }

  private static BacklogWatch watch(String arrivals) {
    String scenario = "workload.jobs { steps = [{ cpu = 1ms }], arrivals." + arrivals + " }";
    return new BacklogWatch(Scenarios.study(scenario).points().get(0).scenario());
  }

  private static List<CumulativeTotals> growing(int slices) {
    ScriptedMachine machine = new ScriptedMachine(1);
    for (int slice = 1; slice <= slices; slice++) {
      machine.add(0, Counter.ARRIVED, 100).add(0, Counter.IN_FLIGHT, 50).endSliceAt(slice);
    }
    return machine.edges();
  }

  private static MachineMeters twoNodesHolding(int requests) {
    Meters meters = new Meters(1);
    meters.add(new WorkOwner(0, 0, 0), Counter.IN_FLIGHT, requests);
    return new MachineMeters(0, List.of(meters.read(0), meters.read(0)));
  }
}
