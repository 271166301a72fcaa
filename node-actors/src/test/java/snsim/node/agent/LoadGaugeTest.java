package snsim.node.agent;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;
import snsim.control.protocol.ControlCommand;
import snsim.node.meter.Gauge;
import snsim.node.meter.Meters;
import snsim.node.meter.WorkOwner;

class LoadGaugeTest {
  private final Meters meters = new Meters(2);
  private final LoadGauge gauge = new LoadGauge(3, 50, 1000, meters);

  @Test
  void eachReportCoversOnlyTheTimeSinceTheLast() {
    meters.level(Gauge.CPU).set(0, 1);
    meters.ended(new WorkOwner(1, 0, 0), 0, 70, true);
    assertThat(gauge.report(100, 1).cpu()).isEqualTo(1);

    meters.level(Gauge.CPU).set(150, 0);
    meters.level(Gauge.DISK).set(200, 0.5);
    meters.ended(new WorkOwner(1, 0, 0), 0, 20, true);
    meters.ended(new WorkOwner(1, 0, 0), 0, 30, true);
    ControlCommand.LoadReport report = gauge.report(300, 1);
    assertThat(List.of(report.cpu(), report.disk())).containsExactly(0.25, 0.25);
    assertThat(report.completed()).containsExactly(0, 2);
    assertThat(report.responseNanos()).containsExactly(0, 50);
  }

  @Test
  void freeMemoryLeavesOutTheSpareFrameAndWhatReservationsAreDue() {
    meters.level(Gauge.MEMORY).set(0, 0.8);
    assertThat(gauge.report(100, 1).freePages()).isEqualTo(9);

    meters.level(Gauge.PAGES_DUE).set(150, 44);
    assertThat(gauge.report(200, 1).freePages()).isEqualTo(-35);
  }

  @Test
  void theRunningMeanFollowsAStepWithItsTimeConstant() {
    meters.level(Gauge.CPU).set(0, 1);
    gauge.report(300, 1);

    assertThat(gauge.report(1000, 1).averageCpu()).isCloseTo(1 - 1 / Math.E, within(1e-12));
    assertThat(new LoadGauge(3, 50, 0, meters).report(1000, 1).averageCpu()).isEqualTo(1);
  }
}
