package snsim.node.machine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import snsim.kernel.engine.RunReading;
import snsim.node.meter.Counter;

/**
 * How many events and windows work takes, and that the shortcuts which save them change no time.
 */
class EventEconomyTest {
  private static final String ONE_REQUEST =
      """
      run { warmup = 0s, duration = 100s }
      control { report-interval = 1000s, deadlock-interval = 1000s }
      workload.w.arrivals { terminals = 1, think-time = 0s, nodes = home }
      machine.groups { home { from = 0, to = 1 }, others { from = 1 } }
      shifts = [{ at = 1us, set.workload.w.arrivals.terminals = 0 }]
      """;

  /** Sending takes 250 µs and the latency 500 µs. The two nodes have events all the time. */
  private static final String BUSY =
      """
      run { warmup = 0s, duration = 300ms }
      machine { nodes = 2, cpu { mips = 20, count = 8 }, network.latency = 500us }
      costs.send-message = 5000
      control.report-interval = 1000s
      database.t { tuples = 1000, resident = 100% }
      workload.tick { arrivals.terminals = 2, steps = [{ delay = 5us, distribution = constant }] }
      workload.w { arrivals.terminals = 4, transaction.relation = t }
      """;

  @Test
  void aScannedPageThatFillsNoPacketTakesFiveEventsAndASixteenthOfOne() {
    String scan =
        ONE_REQUEST
            + """
            machine.nodes = 2
            database.t { tuples = %d, placement.nodes = home }
            workload.w.query { scan.relation = t, result = discard }
            """;

    // The buffer, the CPU for starting the read, the disks, the buffer again, and the CPU. The
    // query processor hears of every sixteenth page of twenty tuples.
    assertThat(events(scan.formatted(20 * 320)) - events(scan.formatted(20 * 160)))
        .isEqualTo(5 * 160 + 10);
  }

  @Test
  void aSelectOnAnotherNodeTakesEightEventsIfItsPagesAreInMemory() {
    String selects =
        ONE_REQUEST
            + """
            machine.nodes = 2
            database.t { tuples = 100, resident = 100%%, placement.nodes = others }
            workload.w.transaction { relation = t, selects = %d }
            """;

    // Each way both CPUs and a transaction manager; and between them the buffer and a CPU burst.
    assertThat(events(selects.formatted(14)) - events(selects.formatted(4))).isEqualTo(8 * 10);
  }

  @ParameterizedTest
  @ValueSource(strings = {"5%", "35%", "100%"})
  void aScanThatRunsOnTakesAsLongAsOneThatAGovernorWatchesPageByPage(String selectivity) {
    String scan =
        ONE_REQUEST
            + """
            machine.nodes = 3
            database.t { tuples = 8000, placement.nodes = others }
            workload.w.query.scan { relation = t, selectivity = %s }
            """
                .formatted(selectivity);
    TestRun free = TestRun.of(scan);
    TestRun watched = TestRun.of(scan + "workload.w.query.governor.time-limit = 1h");

    assertThat(free.responseSeconds("w")).isCloseTo(watched.responseSeconds("w"), within(1e-6));
    assertThat(free.total("w", Counter.INSTRUCTIONS))
        .isCloseTo(watched.total("w", Counter.INSTRUCTIONS), within(1e-3));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "seed = 1                                              | 750",
        "machine.groups.fast { from = 1, cpu.mips = 50 }       | 600",
        "shifts = [{ at = 1ms, set.machine.cpu.speed = 500% }] | 550",
        "machine.network.bandwidth = 1GB/s                     | 500",
        "workload.tick.steps = [{ delay = 5us }], workload.hop { arrivals.rate = 1, steps = [{ cpu = 1ms, node = 1 }] } | 500"
      })
  void aWindowIsTheLatencyPlusTheLeastTimeOfSendingIfEveryMessageTakesThat(
      String change, double micros) {
    RunReading end = TestRun.of(BUSY + change).end();

    // A window starts at an event, and the next comes within a few microseconds.
    assertThat(300_000.0 / end.windows()).isCloseTo(micros, withinPercentage(1.5));
  }

  private static long events(String hocon) {
    return TestRun.of(hocon).end().events();
  }
}
