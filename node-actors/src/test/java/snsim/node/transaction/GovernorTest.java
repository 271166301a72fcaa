package snsim.node.transaction;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.junit.jupiter.api.Test;
import snsim.node.machine.TestRun;
import snsim.node.meter.Counter;
import snsim.node.meter.Gauge;

class GovernorTest {
  /** Joins that spill and queue for memory, and that lock what the updaters write. */
  private static final String RUNAWAY_JOINS =
      """
      run { warmup = 0s, duration = 60s }
      machine { nodes = 3, memory = 160KiB, buffer.dirty-limit = 0 }
      database.t { tuples = 30000 }
      control { join-policy = data-nodes, report-interval = 10s }
      workload {
        updates { arrivals { terminals = 3, think-time = 100ms }, transaction { relation = t, updates = 1 } }
        joins {
          arrivals { terminals = 3, think-time = 100ms }
          query {
            join { algorithm = hybrid-hash, memory = minimum, inner.scan { relation = t, selectivity = 30% }, outer.scan.relation = t }
            result = discard
          }
        }
      }
      shifts = [{ at = 4s, set.workload { joins.arrivals.terminals = 0, updates.arrivals.terminals = 0 } }]
      """;

  @Test
  void cancellingAtAnyStageFreesEveryFrameAndLockOnEveryNode() {
    for (String limit : new String[] {"1ms", "2500us", "6ms", "40ms", "1s", "4s"}) {
      String hocon = RUNAWAY_JOINS + "workload.joins.query.governor.time-limit = " + limit;
      History history = new History(hocon);
      TestRun run = TestRun.of(hocon, 1, node -> new SpyNode(node, history));

      assertThat(run.total("joins", Counter.CANCELLED))
          .as(limit)
          .isPositive()
          .isEqualTo(run.total("joins", Counter.ARRIVED));
      assertThat(run.total("updates", Counter.IN_FLIGHT)).as(limit).isZero();
      assertThat(history.unreleased()).as(limit).isZero();
      for (int node = 0; node < 3; node++) {
        assertThat(run.meters(node).level(Gauge.MEMORY)).as(limit).isZero();
        assertThat(run.meters(node).level(Gauge.MEMORY_QUEUE)).as(limit).isZero();
      }
    }
  }

  @Test
  void aQueryWithinItsLimitRunsAsItWouldWithoutAGovernor() {
    String scans =
        """
        run { warmup = 0s, duration = 5s }
        database.t.tuples = 2000
        workload.scans { arrivals.terminals = 1, query.scan.relation = t }
        """;
    TestRun governed = TestRun.of(scans + "workload.scans.query.governor.time-limit = 2s");
    assertThat(governed.responseNanos("scans").toArray())
        .isNotEmpty()
        .isEqualTo(TestRun.of(scans).responseNanos("scans").toArray());
  }

  @Test
  void aDemotedQueryGetsOnlyTheCpuThatOthersLeave() {
    String scanBesideBusyJobs =
        """
        run { warmup = 2s, duration = 10s }
        machine { nodes = 2, cpu.discipline = round-robin }
        costs.read-tuple = 50000
        database.t.tuples = 100000
        workload {
          jobs { arrivals.terminals = 4, steps = [{ cpu = 5ms, distribution = constant }] }
          scans { arrivals.terminals = 1, query { scan.relation = t, result = discard } }
        }
        """;
    TestRun free = TestRun.of(scanBesideBusyJobs);
    TestRun demoted =
        TestRun.of(
            scanBesideBusyJobs
                + "workload.scans.query.governor { time-limit = 1s, action = demote }");
    assertThat(free.throughput("jobs")).isLessThan(300);
    assertThat(demoted.throughput("jobs")).isCloseTo(2 / 0.005, withinPercentage(1));
    assertThat(demoted.total("scans", Counter.CANCELLED)).isZero();
  }
}
