package snsim.node.machine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import snsim.kernel.Time;
import snsim.node.meter.Counter;
import snsim.node.meter.Gauge;

@Tag("slow")
class MachineShiftTest {
  /** One node sends 100 pages of 8,000 bytes to another, and only the network takes time. */
  private static final String TRANSFER =
      """
      run { warmup = 0s, duration = 3s }
      machine { nodes = 2, memory = 8MiB, cpu.mips = 1e6, network { latency = 1ms, flow-control = false } }
      machine.groups { home { from = 0, to = 1 }, data { from = 1, to = 2 } }
      database.t { tuples = 2000, resident = 100%, placement.nodes = data }
      workload.a { arrivals { terminals = 1, nodes = home }, query.scan.relation = t }
      """;

  private static double firstSeconds(TestRun run) {
    return Time.seconds(run.responseNanos("a").findFirst().orElseThrow());
  }

  @ParameterizedTest
  @CsvSource({"4, 40", "1, 10", "null, 80"})
  void theMultiprogrammingLevelSetsHowManyRequestsRunAtOnce(String level, double throughput) {
    TestRun run =
        TestRun.of(
            """
            run { warmup = 1.01s, duration = 1s }
            machine.multiprogramming-level = 2
            workload.a { arrivals.terminals = 8, steps = [{ delay = 100ms, distribution = constant }] }
            shifts = [{ at = 0.55s, set.machine.multiprogramming-level = %s }]
            """
                .formatted(level));

    assertThat(run.throughput("a")).isEqualTo(throughput);
  }

  @ParameterizedTest
  @CsvSource({"400kB/s, 1.5", "1600kB/s, 0.75", "null, 0.5"})
  void whatIsLeftOfATransferTakesTheNewBandwidth(String bandwidth, double seconds) {
    TestRun run =
        TestRun.of(
            TRANSFER
                + "machine.network.bandwidth = 800kB/s\n"
                + "shifts = [{ at = 0.5s, set.machine.network.bandwidth = %s }]"
                    .formatted(bandwidth),
            3);

    assertThat(firstSeconds(run)).isCloseTo(seconds, within(0.01));
  }

  @Test
  void anUnlimitedNetworkCanBecomeLimited() {
    TestRun run =
        TestRun.of(
            TRANSFER
                + """
                run { warmup = 1s, duration = 10s }
                shifts = [{ at = 0.1s, set.machine.network.bandwidth = 4MB/s }]
                """,
            3);

    assertThat(run.responseSeconds("a")).isCloseTo(0.2, within(0.01));
  }

  @ParameterizedTest
  @CsvSource({"0s, 1s, 0.1", "0.0505s, 1s, 0.1", "0s, 0.05s, 0.0505"})
  void aJobThatMovesTakesTheLatencyOfTheMoment(String up, String down, double seconds) {
    TestRun run =
        TestRun.of(
            """
            run { warmup = 0s, duration = 0.9s }
            machine { nodes = 2, network.latency = 1ms, groups.home.to = 1 }
            workload.a {
              arrivals { terminals = 0, nodes = home }
              steps = [{ node = 1, cpu = 1ns, distribution = constant }]
            }
            shifts = [
              { at = %s, set { machine.network.latency = 100ms, workload.a.arrivals.terminals = 1 } }
              { at = %s, set.machine.network.latency = 1ms }
            ]
            """
                .formatted(up, down),
            3);

    // If the latency falls when the job is half way, the other half takes half of the new one.
    assertThat(firstSeconds(run)).isCloseTo(seconds, within(1e-6));
  }

  /** The last packet of a stream must not overtake the others, or the checked run loses tuples. */
  @ParameterizedTest
  @ValueSource(strings = {"latency = 1ms", "bandwidth = null", "latency = 1ms, bandwidth = null"})
  void aStreamStaysInOrderWhenTheNetworkBecomesFaster(String faster) {
    String scenario =
        TRANSFER
            + """
            machine.cpu.mips = 20
            shifts = [
              { at = 0s, set.machine.network { latency = 200ms, bandwidth = 4MB/s } }
              { at = 0.45s, set.machine.network { %s } }
            ]
            """
                .formatted(faster);

    TestRun run = TestRun.of(scenario);

    assertThat(run.total("a", Counter.COMPLETED)).isPositive();
    assertThat(TestRun.of(scenario, 3).fingerprint()).isEqualTo(run.fingerprint());
  }

  @ParameterizedTest
  @CsvSource({"1h, 100ms, 10", "10ms, 500ms, 2"})
  void nodesReportAtTheNewIntervalAtOnce(String before, String after, int perSecond) {
    TestRun run =
        TestRun.of(
            """
            run { warmup = 1.05s, duration = 2s }
            machine.nodes = 3
            control.report-interval = %s
            database.t.tuples = 10
            workload.a { arrivals.rate = 0, transaction.relation = t }
            shifts = [{ at = 1s, set.control.report-interval = %s }]
            """
                .formatted(before, after));

    // A report takes 5,000 instructions of a 20 MIPS CPU.
    assertThat(run.mean(Gauge.CPU)).isCloseTo(perSecond * 250e-6, withinPercentage(1));
  }

  @Test
  void aShorterDeadlockIntervalBreaksADeadlockThatAlreadyWaits() {
    TestRun run =
        TestRun.of(
            """
            run { warmup = 5s, duration = 0.2s }
            control.deadlock-interval = 1h
            database.t { tuples = 4, resident = 100% }
            workload.a { arrivals.terminals = 8, transaction { relation = t, selects = 3, updates = 3 } }
            shifts = [{ at = 5s, set.control.deadlock-interval = 100ms }]
            """);

    assertThat(run.measured("a", Counter.DEADLOCKS)).isPositive();
  }

  /** A short job behind one of 1 s waits for the rest of it, or for one slice. */
  @ParameterizedTest
  @CsvSource({"fcfs, round-robin, 0.006", "round-robin, fcfs, 0.501"})
  void theCpusFollowTheirNewDiscipline(String before, String after, double seconds) {
    TestRun run =
        TestRun.of(
            """
            run { warmup = 0s, duration = 2.9s }
            machine.cpu { discipline = %s, quantum = 10ms }
            workload.long { arrivals.terminals = 1, steps = [{ cpu = 1s, distribution = constant }] }
            workload.a { arrivals.terminals = 0, steps = [{ cpu = 1ms, distribution = constant }] }
            shifts = [
              { at = 0.3s, set.machine.cpu.discipline = %s }
              { at = %s, set.workload.a.arrivals.terminals = 1 }
            ]
            """
                .formatted(before, after, after.equals("fcfs") ? "1.5s" : "1.505s"));

    assertThat(firstSeconds(run)).isCloseTo(seconds, within(1e-6));
  }

  /** Each run is compared with one that has had the new settings from its start. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "machine.cpu.mips = 5",
        "machine.disks.discipline = elevator",
        "machine.disks.model = solid-state",
        "machine.disks.rotation-time = 40ms",
        "machine.log.write-time = 60ms",
        "costs.start-io = 200000",
        "costs.lock = 200000",
        "costs.begin-transaction = 600000"
      })
  void aShiftedMachineSettlesWhereOneThatStartedSoDoes(String setting) {
    String scenario =
        """
        run { warmup = 5s, duration = 40s }
        machine { cpu.mips = 50, disks { model = mechanical, count = 1, cylinder-pages = 4 } }
        database.t.tuples = 200000
        workload.a { arrivals.terminals = 12, transaction { relation = t, selects = 2, updates = 1 } }
        """;

    TestRun shifted = TestRun.of(scenario + "shifts = [{ at = 2s, set { " + setting + " } }]");
    TestRun always = TestRun.of(scenario + setting);

    assertThat(shifted.throughput("a")).isCloseTo(always.throughput("a"), withinPercentage(5));
    assertThat(shifted.mean(Gauge.CPU)).isCloseTo(always.mean(Gauge.CPU), withinPercentage(5));
  }
}
