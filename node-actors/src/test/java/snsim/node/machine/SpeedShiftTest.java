package snsim.node.machine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import snsim.kernel.Time;
import snsim.node.meter.Counter;
import snsim.node.meter.Gauge;

class SpeedShiftTest {
  /** Sending takes 1 s of CPU time, and nothing else costs anything. */
  private static final String SLOW_SENDER =
      """
      run { warmup = 0s, duration = 20s }
      machine { nodes = 2, cpu.mips = 1, network.latency = 1ms }
      machine.groups { home { from = 0, to = 1 }, data { from = 1, to = 2 } }
      control.report-interval = 1h
      costs { begin-transaction = 0, end-transaction = 0, read-tuple = 0 }
      costs { send-message = 1000000, receive-message = 0, copy-page = 0 }
      database.t { tuples = 10, resident = 100%, placement.nodes = data }
      workload.a { arrivals { terminals = 1, nodes = home }, transaction.relation = t }
      """;

  @ParameterizedTest
  @CsvSource({"0.25, 1", "0.25, 3", "4, 1", "4, 3"})
  void aMessageLeavesWhenItsSenderHasDoneTheWorkAtTheNewSpeed(double speed, int partitions) {
    String shift = "shifts = [{ at = 0.5s, set.machine.groups.home.cpu.speed = " + speed + " }]";

    long first = TestRun.of(SLOW_SENDER + shift, partitions).responseNanos("a").toArray()[0];

    // The request and the call to prepare leave the home, and each is answered in 1 s.
    assertThat(Time.seconds(first)).isCloseTo(0.5 + 1.5 / speed + 2 + 0.004, within(1e-6));
  }

  @Test
  void aMessageSentAtTheShiftItselfIsNotStretchedTwice() {
    String late =
        SLOW_SENDER
            + """
            workload.a.arrivals.terminals = 0
            shifts = [{ at = 1s
              set { machine.groups.home.cpu.speed = 50%, workload.a.arrivals.terminals = 1 } }]
            """;

    long first = TestRun.of(late).responseNanos("a").toArray()[0];

    assertThat(Time.seconds(first)).isCloseTo(2 * 2 + 2 + 0.004, within(1e-6));
  }

  @ParameterizedTest
  @CsvSource({
    "model = average, 0.25",
    "model = average, 4",
    "model = mechanical, 0.25",
    "model = mechanical, 4",
    "'model = mechanical, discipline = elevator', 0.25",
    "'model = mechanical, read-ahead = continuous', 0.25",
    "'model = mechanical, read-ahead = continuous', 4",
    "model = solid-state, 0.25",
    "model = solid-state, 4"
  })
  void whereOnlyTheDiskTakesTimeAllThatFollowsAShiftIsStretchedAlike(String disks, double speed) {
    String scans =
        """
        run { warmup = 0s, duration = 5s }
        machine { memory = 32KiB, disks { count = 1, %s } }
        costs { begin-transaction = 0, end-transaction = 0, start-io = 0, send-message = 0 }
        costs { read-tuple = 0.001, write-tuple = 0 }
        database.t { tuples = 40, tuple-size = 8KiB }
        workload.a {
          arrivals.terminals = 1
          query { scan { relation = t, io-parallelism = 3 }, result = discard }
        }
        """
            .formatted(disks);
    double unshifted = Time.seconds(TestRun.of(scans).responseNanos("a").toArray()[0]);

    TestRun run =
        TestRun.of(scans + "shifts = [{ at = 57ms, set.machine.disks.speed = " + speed + " }]");

    assertThat(Time.seconds(run.responseNanos("a").toArray()[0]))
        .isCloseTo(0.057 + (unshifted - 0.057) / speed, withinPercentage(0.01));
  }

  @Test
  void theGaugesAndTheTimeAtADiskFollowTheStretchedWork() {
    TestRun run =
        TestRun.of(
            """
            run { warmup = 0s, duration = 1000s }
            machine.disks.count = 1
            workload.a { arrivals.terminals = 2, steps = [{ disk = 40s, distribution = constant }] }
            shifts = [{ at = 10s, set { machine.disks.speed = 10%, workload.a.arrivals.terminals = 0 } }]
            """);

    assertThat(run.responseNanos("a")).containsExactly(310 * Time.SECOND, 710 * Time.SECOND);
    assertThat(run.mean(Gauge.DISK)).isCloseTo(0.71, within(1e-9));
    assertThat(run.mean(Gauge.DISK_QUEUE)).isCloseTo(0.31, within(1e-9));
    assertThat(run.total("a", Counter.DISK_NANOS)).isEqualTo(1020.0 * Time.SECOND);
  }
}
