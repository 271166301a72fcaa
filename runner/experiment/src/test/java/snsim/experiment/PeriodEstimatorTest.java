package snsim.experiment;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import snsim.experiment.diagnosis.ScenarioTraits;
import snsim.experiment.results.ClassResult;
import snsim.experiment.results.Estimate;
import snsim.experiment.results.Figure;
import snsim.experiment.results.Period;
import snsim.experiment.results.Status;
import snsim.experiment.run.CheckedInterval;
import snsim.experiment.totals.IntervalTotals;
import snsim.experiment.totals.ScriptedMachine;
import snsim.experiment.totals.WaitTotals;
import snsim.experiment.verdict.ClassVerdict;
import snsim.experiment.verdict.Congestion;
import snsim.experiment.verdict.Doubt;
import snsim.experiment.verdict.QueueMemory;
import snsim.experiment.verdict.Symptoms;
import snsim.node.meter.Counter;
import snsim.node.meter.Gauge;

/** How each way of combining treats nodes, time and replications. The warm-up lasts a second. */
class PeriodEstimatorTest {
  /** Student's quantile for one degree of freedom. Two values have half their distance times it. */
  private static final double T1 = 12.7062;

  private final ScriptedMachine first = new ScriptedMachine(2);
  private final ScriptedMachine second = new ScriptedMachine(2);

  @Test
  void aCountSumsNodesAndReplicationsOverTheWholeRunButSamplesLeaveOutTheWarmup() {
    first.add(0, Counter.DEADLOCKS, 1).complete(100, 1).endSliceAt(1);
    first.add(1, Counter.DEADLOCKS, 2).complete(10, 1).endSliceAt(2);
    second.endSliceAt(1).add(1, Counter.DEADLOCKS, 4).complete(20, 1).endSliceAt(2);

    ClassResult result = classOf(first, second);

    assertThat(result.get(Figure.DEADLOCKS)).isEqualTo(Estimate.of(7));
    assertThat(result.mean(Figure.COMPLETED)).isEqualTo(130);
    assertThat(result.samples()).isEqualTo(30);
  }

  @Test
  void aCountAtTheEndIsNotADifference() {
    first.add(0, Counter.IN_FLIGHT, 5).endSliceAt(1).add(1, Counter.IN_FLIGHT, 1).endSliceAt(2);

    assertThat(first.since(1).total().value(Figure.IN_FLIGHT, 0)).isEqualTo(6);
  }

  @Test
  void meansPoolTheReplicationsSoThatABusierOneWeighsMore() {
    first.add(0, Counter.DISK_READS, 999).endSliceAt(1);
    first.add(0, Counter.DISK_READS, 4).add(1, Counter.DISK_READS, 6).complete(10, 1).endSliceAt(2);
    second.endSliceAt(1).add(0, Counter.DISK_READS, 150).complete(30, 5).endSliceAt(2);

    ClassResult result = classOf(first, second);

    assertThat(result.get(Figure.DISK_READS)).isEqualTo(Estimate.of((10 + 150) / 40.0));
    assertThat(result.responseTime().mean()).isEqualTo((10 * 1 + 30 * 5) / 40.0);
    assertThat(result.mean(Figure.P50)).isCloseTo(5, withinPercentage(0.1));
  }

  @Test
  void aRatioAndAShareDivideTheirOwnCountersAndAreMissingWithoutAny() {
    first.endSliceAt(1).add(0, Counter.JOIN_PROCESSORS, 12).add(1, Counter.JOINS, 3);
    first.add(0, Counter.DATA_HITS, 30).add(1, Counter.DATA_MISSES, 10).endSliceAt(2);

    ClassResult result = classOf(first);

    assertThat(result.mean(Figure.JOIN_DEGREE)).isEqualTo(4);
    assertThat(result.mean(Figure.DATA_HIT_RATE)).isEqualTo(0.75);
    assertThat(result.get(Figure.INDEX_HIT_RATE)).isEqualTo(Estimate.NONE);
  }

  @Test
  void aRatesIntervalComesFromTheReplicationsOrElseFromTheBatches() {
    first.endSliceAt(1).complete(10, 1).endSliceAt(2).complete(30, 1).endSliceAt(3);
    second.endSliceAt(1).complete(22, 1).endSliceAt(2).complete(22, 1).endSliceAt(3);

    assertClose(classOf(first).throughput(), 20, 10 * T1);
    assertClose(classOf(first, second).throughput(), 21, T1);
  }

  @Test
  void aUtilizationAveragesTheNodesAndALevelSumsThem() {
    first.set(0, Gauge.CPU, 1).set(0, Gauge.VERSION_PAGES, 100).endSliceAt(1);
    first.set(1, Gauge.VERSION_PAGES, 20).endSliceAt(2);
    first.set(0, Gauge.CPU, 0.5).set(0, Gauge.VERSION_PAGES, 0).endSliceAt(3);

    Period period = estimate(false, first);

    assertClose(period.get(Figure.CPU_UTILIZATION), (0.5 + 0.25) / 2, 0.125 * T1);
    assertClose(period.get(Figure.VERSION_POOL_PAGES), (120 + 20) / 2.0, 50 * T1);
  }

  @Test
  void waitsAreTakenAsMeasuredAndParallelWorkSharesTheRest() {
    first.endSliceAt(1).complete(10, 5).add(0, Counter.ADMISSION_NANOS, 10e9);
    first.add(0, Counter.CPU_NANOS, 30e9).add(1, Counter.DISK_NANOS, 90e9).endSliceAt(2);

    ClassResult result = classOf(first);

    assertThat(result.mean(Figure.ADMISSION_TIME)).isEqualTo(1);
    assertThat(result.mean(Figure.CPU_TIME)).isCloseTo(1, within(1e-12));
    assertThat(result.mean(Figure.DISK_TIME)).isCloseTo(3, within(1e-12));
  }

  @Test
  void waitsNeverExceedTheMeanResponseTime() {
    first.endSliceAt(1).complete(10, 2).add(0, Counter.ADMISSION_NANOS, 30e9);
    first.add(0, Counter.MEMORY_WAIT_NANOS, 10e9).add(0, Counter.CPU_NANOS, 1e9).endSliceAt(2);

    ClassResult result = classOf(first);

    assertThat(result.mean(Figure.ADMISSION_TIME)).isEqualTo(1.5);
    assertThat(result.mean(Figure.MEMORY_WAIT_TIME)).isEqualTo(0.5);
    assertThat(result.mean(Figure.CPU_TIME)).isZero();
  }

  @Test
  void aBandwidthIsInBytesASecond() {
    first.add(0, Counter.DISK_READS, 6).add(1, Counter.DISK_WRITES, 2);
    IntervalTotals slice = first.add(0, Counter.NETWORK_BYTES, 500).endSliceAt(4).since(0).total();

    assertThat(slice.value(Figure.DISK_BANDWIDTH, 0)).isEqualTo(2 * ScriptedMachine.PAGE_BYTES);
    assertThat(slice.value(Figure.NETWORK_BANDWIDTH, 0)).isEqualTo(125);
  }

  @Test
  void anIntervalNeedsTenSamplesInFiveSlices() {
    first.endSliceAt(1);
    for (int slice = 2; slice <= 5; slice++) {
      first.complete(2, 2).endSliceAt(slice);
    }
    second.endSliceAt(1).complete(50, 2).endSliceAt(2).complete(50, 3).endSliceAt(3).endSliceAt(9);

    assertThat(classOf(first.complete(1, 2).endSliceAt(6)).responseTime())
        .isEqualTo(Estimate.of(2));
    assertThat(classOf(first.complete(1, 2).endSliceAt(7)).responseTime())
        .isEqualTo(new Estimate(2, 0));
    assertThat(classOf(second).responseTime()).isEqualTo(Estimate.of(2.5));
    assertThat(classOf(second).status()).isEqualTo(Status.TOO_FEW_SAMPLES);
  }

  @Test
  void aNodeCountsInAUtilizationByItsCpusDisksOrMemory() {
    ScriptedMachine unlike =
        new ScriptedMachine(
            2,
            "machine { memory = 1MiB, disks.count = 1 }",
            "machine.groups.big { from = 0, to = 1, cpu.count = 7, disks.count = 3, memory = 4MiB }");
    unlike
        .endSliceAt(1)
        .set(1, Gauge.CPU, 1)
        .set(1, Gauge.DISK, 1)
        .set(0, Gauge.MEMORY, 0.5)
        .endSliceAt(2);

    Period period = estimate(false, unlike);

    assertThat(period.get(Figure.CPU_UTILIZATION).mean()).isCloseTo(1.0 / 8, within(1e-12));
    assertThat(period.get(Figure.DISK_UTILIZATION).mean()).isCloseTo(1.0 / 4, within(1e-12));
    assertThat(period.get(Figure.MEMORY_UTILIZATION).mean()).isCloseTo(2.0 / 5, within(1e-12));
  }

  @Test
  void aSaturatedPeriodHasAThroughputButNoTimes() {
    first.endSliceAt(1).complete(10, 2).add(0, Counter.ADMISSION_NANOS, 1e9).endSliceAt(2);

    ClassResult result = estimate(true, first).classes().get(0);

    assertThat(result.throughput().mean()).isEqualTo(10);
    assertThat(Stream.of(Figure.RESPONSE_TIME, Figure.P95, Figure.ADMISSION_TIME).map(result::get))
        .containsOnly(Estimate.NONE);
  }

  private static ClassResult classOf(ScriptedMachine... replications) {
    return estimate(false, replications).classes().get(0);
  }

  private static Period estimate(boolean saturated, ScriptedMachine... replications) {
    PeriodEstimator estimator = new PeriodEstimator(List.of());
    Symptoms symptoms =
        new Symptoms(
            saturated ? Doubt.OVERLOAD : Doubt.NONE, Congestion.NONE, QueueMemory.UNKNOWN, true, 0);
    for (ScriptedMachine machine : replications) {
      estimator.add(
          new CheckedInterval(
              machine.since(1),
              List.of(symptoms),
              WaitTotals.NONE,
              ScenarioTraits.of(List.of(machine.scenario))),
          machine.since(0).total());
    }
    return estimator.estimate(
        estimator.judge(
            replications[0].scenario, ClassVerdict.JudgedSpan.PERIOD, each -> Doubt.NONE));
  }

  private static void assertClose(Estimate estimate, double mean, double ci95) {
    assertThat(estimate.mean()).isCloseTo(mean, within(1e-9));
    assertThat(estimate.ci95()).isCloseTo(ci95, within(1e-9));
  }
}
