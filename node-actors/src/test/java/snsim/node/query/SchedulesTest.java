package snsim.node.query;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.junit.jupiter.api.Test;

class SchedulesTest {
  /**
   * Alone, each scan takes 10 s at its disk and 6 s at the CPU, and overlaps the two. Sorts, joins
   * and messages cost nothing.
   */
  private static final String TWO_SCANS =
      """
      machine { nodes = 2, memory = 32MiB, cpu.mips = 1, cpu { discipline = round-robin, quantum = 0.5ms } }
      machine.disks { count = 10, access-time = 10ms, prefetch-pages = 1, prefetch-time = 0s, controller-time = 0s, transfer-time = 0s }
      costs { begin-transaction = 1, end-transaction = 0, start-io = 0, send-message = 0, receive-message = 0, copy-page = 0 }
      costs { read-tuple = 0, apply-predicate = 300, hash-tuple = 0, write-tuple = 0, compare-tuple = 0 }
      database { R.tuples = 40000, S.tuples = 40000 }
      workload.q.query {
        result = discard
        join { algorithm = sort-merge, distribution = local }
        join { inner.scan { relation = R, io-parallelism = 2 }, outer.scan { relation = S, io-parallelism = 2 } }
      }
      """;

  @Test
  void noStretchRunsOneAfterTheOtherWhatTheCpusCannotServeTogether() {
    assertThat(seconds("no-stretch", 300)).isCloseTo(10 + 10, withinPercentage(1));
  }

  @Test
  void noStretchRunsTogetherWhatFits() {
    assertThat(seconds("no-stretch", 200)).isCloseTo(10, withinPercentage(1));
  }

  @Test
  void noStretchCountsNoRotationOnASolidStateDisk() {
    // A page takes the same 10 ms. With a platter's delays on top, both scans would seem to fit.
    String scenario =
        TWO_SCANS
            + "machine.disks { model = solid-state, transfer-rate = 800KiB/s }, workload.q.query.schedule = no-stretch";

    assertThat(OneQuery.of(scenario).seconds()).isCloseTo(10 + 10, withinPercentage(1));
  }

  @Test
  void doubleStretchGivesTheSecondPipelineWhatTheFirstLeaves() {
    // For 10 s the second gets 40% of the CPU, two thirds of its need; then it reads the last
    // third.
    assertThat(seconds("double-stretch", 300)).isCloseTo(10 + 10 / 3.0, withinPercentage(5));
  }

  private static double seconds(String schedule, int instructionsPerTuple) {
    return OneQuery.of(
            TWO_SCANS
                + "costs.apply-predicate = %s, workload.q.query.schedule = %s"
                    .formatted(instructionsPerTuple, schedule))
        .seconds();
  }
}
