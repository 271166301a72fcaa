package snsim.node.cpu;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import snsim.kernel.Time;
import snsim.node.machine.TestRun;
import snsim.node.meter.Counter;
import snsim.node.meter.Gauge;

/** The CPUs and disks under {@code steps}, against exact results of queueing theory. */
@Tag("slow")
class QueueingTheoryTest {
  private static TestRun open(int processors, double rate, String step, int seconds) {
    return TestRun.of(
        """
        run { warmup = 10s, duration = %ss }
        machine.cpu.count = %s
        workload.jobs { arrivals.rate = %s, steps = [{ %s }] }
        """
            .formatted(seconds, processors, rate, step));
  }

  @Test
  void oneExponentialServerAgreesWithTheory() {
    TestRun run = open(1, 50, "cpu = 10ms", 5000);

    assertThat(run.responseSeconds("jobs")).isCloseTo(1.0 / (100 - 50), withinPercentage(2));
    assertThat(run.mean(Gauge.CPU)).isCloseTo(0.5, withinPercentage(2));
  }

  @Test
  void severalServersAgreeWithErlang() {
    // Three servers with a load of two: a job waits with probability 4/9, for 10 ms on average.
    TestRun run = open(3, 200, "cpu = 10ms", 1500);

    assertThat(run.responseSeconds("jobs")).isCloseTo(0.01 * (1 + 4.0 / 9), withinPercentage(2));
    assertThat(run.mean(Gauge.CPU)).isCloseTo(2.0 / 3, withinPercentage(2));
  }

  @Test
  void constantServiceAgreesWithPollaczekAndKhinchine() {
    TestRun run = open(1, 50, "cpu = 10ms, distribution = constant", 2000);

    assertThat(run.responseSeconds("jobs")).isCloseTo(0.015, withinPercentage(2));
  }

  @Test
  void prioritiesAgreeWithCobham() {
    TestRun run =
        TestRun.of(
            """
            run { warmup = 10s, duration = 3000s }
            workload.low { arrivals.rate = 25, steps = [{ cpu = 10ms, distribution = constant }] }
            workload.high = ${workload.low} { priority.cpu = 1 }
            """);

    double residual = 0.5 * 0.01 / 2;
    assertThat(run.responseSeconds("high")).isCloseTo(0.01 + residual / 0.75, withinPercentage(2));
    assertThat(run.responseSeconds("low"))
        .isCloseTo(0.01 + residual / (0.75 * 0.5), withinPercentage(2));
  }

  @Test
  void theCentralServerNetworkAgreesWithMeanValueAnalysisAndLittle() {
    TestRun run =
        TestRun.of(
            """
            run { warmup = 100s, duration = 10000s }
            machine.disks.count = 2
            workload.jobs {
              arrivals { terminals = 12, think-time = 1s }
              steps = [{ cpu = 20ms }, { disk = 60ms }, { cpu = 20ms }, { disk = 60ms }]
            }
            """);

    assertThat(run.throughput("jobs")).isCloseTo(9.288, withinPercentage(2));
    assertThat(run.responseSeconds("jobs")).isCloseTo(0.2921, withinPercentage(2));
    double atDisks = 2 * run.mean(Gauge.DISK) + run.mean(Gauge.DISK_QUEUE);
    double diskSeconds = Time.seconds(run.perRequest("jobs", Counter.DISK_NANOS));
    assertThat(atDisks).isCloseTo(run.throughput("jobs") * diskSeconds, withinPercentage(0.1));
  }

  @Test
  void twoClassesUnderShortSlicesAgreeWithExactProcessorSharing() {
    TestRun run =
        TestRun.of(
            """
            run { warmup = 10s, duration = 2000s }
            machine.cpu { discipline = round-robin, quantum = 0.5ms }
            workload.short { arrivals { terminals = 3, think-time = 100ms }, steps = [{ cpu = 10ms }] }
            workload.long {
              arrivals { terminals = 2, think-time = 300ms }
              steps = [{ cpu = 50ms, distribution = constant }]
            }
            """);

    double[] exact = sharedResponse(3, 2);
    assertThat(run.responseSeconds("short")).isCloseTo(exact[0], withinPercentage(2));
    assertThat(run.responseSeconds("long")).isCloseTo(exact[1], withinPercentage(2));
  }

  /** Exact mean value analysis: each class's response time with the given terminals. */
  private static double[] sharedResponse(int shorts, int longs) {
    return new double[] {
      shorts == 0 ? 0 : 0.01 * (1 + sharedJobs(shorts - 1, longs)),
      longs == 0 ? 0 : 0.05 * (1 + sharedJobs(shorts, longs - 1))
    };
  }

  private static double sharedJobs(int shorts, int longs) {
    double[] response = sharedResponse(shorts, longs);
    return shorts * response[0] / (0.1 + response[0]) + longs * response[1] / (0.3 + response[1]);
  }
}
