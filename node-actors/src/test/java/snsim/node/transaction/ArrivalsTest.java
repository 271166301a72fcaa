package snsim.node.transaction;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.junit.jupiter.api.Test;
import snsim.node.machine.TestRun;
import snsim.node.meter.Counter;
import snsim.node.meter.Gauge;

/** Arrivals, the input queue and steps. */
class ArrivalsTest {
  @Test
  void twoSlotsMakeAnMM2QueueThatObeysLittlesLaw() {
    TestRun run =
        TestRun.of(
            """
            run { warmup = 10s, duration = 1000s }
            machine.multiprogramming-level = 2
            workload.jobs { arrivals.rate = 100, steps = [{ delay = 10ms }] }
            """);
    // At half load, Erlang's C is 1/3: the wait is a third of the service time.
    assertThat(run.responseSeconds("jobs")).isCloseTo(0.04 / 3, withinPercentage(2));
    double waitSeconds = run.perRequest("jobs", Counter.ADMISSION_NANOS) / 1e9;
    assertThat(run.mean(Gauge.INPUT_QUEUE))
        .isCloseTo(run.throughput("jobs") * waitSeconds, withinPercentage(0.1));
  }

  @Test
  void tenJobsAndOneSlotAllFinishInTurn() {
    TestRun run =
        TestRun.of(
            """
            run { warmup = 0s, duration = 20s }
            machine.multiprogramming-level = 1
            workload.jobs { arrivals.terminals = 10, steps = [{ delay = 1s, distribution = constant }] }
            shifts = [{ at = 1ms, set.workload.jobs.arrivals.terminals = 0 }]
            """);
    assertThat(run.responseNanos("jobs").map(nanos -> nanos / 1_000_000_000))
        .containsExactly(1L, 2L, 3L, 4L, 5L, 6L, 7L, 8L, 9L, 10L);
  }

  @Test
  void terminalsAreDealtOutOverTheirGroup() {
    TestRun run =
        TestRun.of(
            """
            run { warmup = 0s, duration = 1s }
            machine { nodes = 4, groups.front { from = 25%, to = 100% } }
            workload.jobs { arrivals { terminals = 7, nodes = front }, steps = [{ delay = 1s }] }
            """);
    int[] expected = {0, 3, 2, 2};
    for (int node = 0; node < expected.length; node++) {
      assertThat(run.meters(node).count(0, Counter.IN_FLIGHT)).isEqualTo(expected[node]);
    }
  }

  @Test
  void shiftsOfRatesTerminalsAndThinkTimesHoldAtOnce() {
    TestRun run =
        TestRun.of(
            """
            run { warmup = 10s, duration = 100s }
            machine.nodes = 2
            workload {
              open { arrivals.rate = 0, steps = [{ delay = 1ms }] }
              closed { arrivals { terminals = 50, think-time = 1000000s }, steps = [{ delay = 50ms }] }
            }
            shifts = [{ at = 10s, set.workload {
              open.arrivals.rate = 200
              closed.arrivals { terminals = 20, think-time = 50ms }
            } }]
            """);
    assertThat(run.throughput("open")).isCloseTo(200, withinPercentage(2));
    assertThat(run.throughput("closed")).isCloseTo(20 / 0.1, withinPercentage(2));
  }

  @Test
  void aJobPaysOneLatencyForEachMoveAndEndsWhereItsLastStepDoes() {
    TestRun run =
        TestRun.of(
            """
            run { warmup = 0s, duration = 1s }
            machine { nodes = 3, network.latency = 1ms }
            workload.jobs {
              arrivals.terminals = 1
              steps = [
                { cpu = 2ms, distribution = constant, node = 0 }
                { disk = 3ms, distribution = constant, node = 1 }
                { delay = 4ms, distribution = constant, node = 2 }
              ]
            }
            """);
    assertThat(run.responseNanos("jobs").distinct()).containsExactly(11_000_000L);
  }

  @Test
  void fractionsOfANanosecondAddUp() {
    TestRun run =
        TestRun.of(
            """
            run { warmup = 0s, duration = 10us }
            workload.jobs { arrivals.terminals = 1, steps = [{ cpu = 1.25ns, distribution = constant }] }
            """);
    assertThat(run.total("jobs", Counter.COMPLETED)).isCloseTo(8000, within(1.0));
  }

  @Test
  void anOverloadLosesNoRequest() {
    TestRun run =
        TestRun.of(
            """
            run { warmup = 0s, duration = 10s }
            machine.multiprogramming-level = 3
            workload.jobs { arrivals.rate = 200, steps = [{ cpu = 10ms }] }
            """);
    assertThat(run.total("jobs", Counter.ARRIVED) - run.total("jobs", Counter.COMPLETED))
        .isEqualTo(3 + run.meters(0).level(Gauge.INPUT_QUEUE))
        .isEqualTo(run.total("jobs", Counter.IN_FLIGHT));
  }
}
