package snsim.experiment.diagnosis;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import snsim.experiment.TestStudies;
import snsim.experiment.results.PointResult;
import snsim.experiment.results.SlowRequest;
import snsim.experiment.run.RunWatcher;
import snsim.experiment.totals.MachineMeters;
import snsim.kernel.Time;
import snsim.node.meter.Awaited;
import snsim.node.meter.MeterReading;
import snsim.node.path.PathSpan;
import snsim.node.path.PathSpans;
import snsim.workload.reader.Scenarios;

class CriticalPathTest {
  private static final long MICROS = Time.MICROSECOND;

  /** A message costs 1 ms of CPU at each end and 0.5 ms between; a page takes 10 ms. */
  private static final String PRICED =
      """
      run { warmup = 0s, duration = 200ms }
      machine {
        nodes = 2
        cpu.mips = 1
        disks { access-time = 10ms, controller-time = 0s, transfer-time = 0s, cache-pages = 0 }
        groups { home { from = 0, to = 1 }, data { from = 1, to = 2 } }
      }
      costs {
        begin-transaction = 3000, end-transaction = 2000, send-message = 1000, receive-message = 1000
        copy-page = 0, start-io = 0, start-scan = 0, end-scan = 0, read-tuple = 0, apply-predicate = 0
        lock = 0
      }
      control.report-interval = 100s
      database.t { tuples = 10, indexes = [unclustered], placement.nodes = data }
      workload.w { arrivals { terminals = 1, nodes = home }, transaction.relation = t }
      """;

  @Test
  void aTransactionsPathHasEachMessageAndReadAtItsPrice() {
    // The first transaction is the slowest, since it reads the index page and the data page.
    SlowRequest slowest = TestStudies.point(PRICED).slowest().get(0);

    assertThat(slowest.name()).isEqualTo("0-0");
    assertThat(slowest.path())
        .containsExactly(
            new PathSpan("begin", 0, Awaited.CPU, 3000 * MICROS),
            new PathSpan("1. select", 0, Awaited.CPU, 1000 * MICROS),
            new PathSpan("1. select", 0, Awaited.NETWORK, 500 * MICROS),
            new PathSpan("1. select", 1, Awaited.CPU, 2000 * MICROS),
            new PathSpan("1. select", 1, Awaited.DISK, 20_000 * MICROS),
            new PathSpan("1. select", 1, Awaited.NETWORK, 500 * MICROS),
            new PathSpan("1. select", 0, Awaited.CPU, 1000 * MICROS),
            new PathSpan("prepare", 0, Awaited.CPU, 2000 * MICROS),
            new PathSpan("prepare", 1, Awaited.MESSAGES, 5000 * MICROS));
    assertThat(slowest.nanos()).isEqualTo(35_000 * MICROS);
  }

  @Test
  void aJobsPathHasItsWaitForASlotItsMovesAndItsSteps() {
    String jobs =
        """
        run { warmup = 0s, duration = 1s }
        machine { nodes = 2, multiprogramming-level = 1, groups.home { from = 0, to = 1 } }
        workload.w {
          arrivals { terminals = 2, nodes = home }
          steps = [
            { cpu = 4ms, distribution = constant }
            { node = 1, disk = 7ms, distribution = constant }
            { delay = 2ms, distribution = constant }
          ]
        }
        """;

    // The other job keeps the slot for its 13.5 ms, and until its home has heard of its end.
    assertThat(TestStudies.point(jobs).slowest().get(0).path())
        .containsExactly(
            new PathSpan("input queue", 0, Awaited.SLOTS, 14_000 * MICROS),
            new PathSpan("step 1", 0, Awaited.CPU, 4000 * MICROS),
            new PathSpan("step 2", 0, Awaited.NETWORK, 500 * MICROS),
            new PathSpan("step 2", 1, Awaited.DISK, 7000 * MICROS),
            new PathSpan("step 3", 1, Awaited.DELAY, 2000 * MICROS));
  }

  @ParameterizedTest
  @ValueSource(strings = {"30s", "auto"})
  void theSlowestAreThoseOfAllRequestsThatArrivedInThePeriod(String warmup) {
    List<long[]> ended = new ArrayList<>();
    RunWatcher recorder =
        run -> {
          for (MeterReading node : MachineMeters.of(run.reading()).nodes()) {
            for (int i = 0; i < node.ended().size(); i++) {
              ended.add(
                  new long[] {node.ended().arrivalNanos()[i], node.ended().responseNanos()[i]});
            }
          }
        };
    // The warm-up is half of the run, and so has about half of its slowest requests.
    String text =
        """
        run { warmup = WARMUP, duration = 30s }
        machine.nodes = 3
        workload.w { arrivals { terminals = 60, think-time = 300ms }, steps = [{ cpu = 10ms }] }
        """
            .replace("WARMUP", warmup);
    PointResult point = TestStudies.run(Scenarios.study(text), 1, recorder).points().get(0);
    long from = Time.ofSeconds(point.measured().fromSeconds());
    long to = Time.ofSeconds(point.measured().toSeconds());

    assertThat(point.slowest())
        .map(SlowRequest::nanos)
        .containsExactlyElementsOf(
            ended.stream()
                .filter(each -> each[0] >= from && each[0] < to)
                .map(each -> each[1])
                .sorted(Comparator.reverseOrder())
                .limit(3)
                .toList());
  }

  @Test
  void anUnfinishedRequestIsMarkedAndCountsWithItsAge() {
    SlowRequest stuck =
        TestStudies.point(PRICED, "run.follow-up=0s", "machine.groups.data.disks.speed=1%")
            .slowest()
            .get(0);

    assertThat(stuck.finished()).isFalse();
    assertThat(stuck.waitingFor()).isEqualTo("a disk of node 1, in service");
    assertThat(stuck.path())
        .containsExactly(
            new PathSpan("begin", 0, Awaited.CPU, 3000 * MICROS),
            new PathSpan("1. select", 1, Awaited.DISK, 197_000 * MICROS));
  }

  @Test
  void aPathOfThousandsOfStepsIsSummedUpByResource() {
    SlowRequest slowest =
        TestStudies.point(
                PRICED,
                "database.t.tuples=2000",
                "workload.w.transaction.selects=2000",
                "run.duration=20s")
            .slowest()
            .get(0);

    assertThat(slowest.path()).hasSizeLessThan(60);
    assertThat(PathSpans.nanos(slowest.path())).isEqualTo(slowest.nanos());
    assertThat(nanosAt(slowest, span -> span.resource() == Awaited.NETWORK))
        .isEqualTo(2000 * 1000 * MICROS);
  }

  /** Each fault makes one resource of node 2 take several times as long as all the rest. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          machine.groups.odd.disks.speed = 5%                              | DISK    | 1. scan r
          machine.groups.odd.disks.speed = 2%, workload.w.query.join.inner.scan.io-parallelism = 4 | DISK | 1. scan r
          machine.groups.odd.cpu.speed = 2%                                | CPU     | 1. scan r
          machine.network.bandwidth = 100kB/s, workload.w.query.result = return, database.s.tuples = 4000, workload.w.query.join.result-size = 2000% | NETWORK | 4. return
          """)
  void aQuerysPathLeadsThroughItsStraggler(String fault, Awaited resource, String operator) {
    String joins =
        """
        run { warmup = 0s, duration = 1ms }
        machine { nodes = 4, memory = 8MiB, groups.odd { from = 2, to = 3 } }
        database { r.tuples = 4000, s.tuples = 40 }
        workload.w {
          arrivals { terminals = 1, nodes = odd }
          query { join { inner.scan { relation = r, selectivity = 1% }, outer.scan.relation = s, degree = 4 }, result = discard }
        }
        """;
    SlowRequest slowest = TestStudies.point(joins + fault).slowest().get(0);

    assertThat(slowest.finished()).isTrue();
    assertThat(PathSpans.nanos(slowest.path())).isEqualTo(slowest.nanos());
    assertThat(
            nanosAt(
                slowest,
                span ->
                    span.node() == 2
                        && span.resource() == resource
                        && span.step().equals(operator)))
        .as("%s", slowest.path())
        .isGreaterThan(slowest.nanos() / 2);
  }

  private static long nanosAt(SlowRequest request, Predicate<PathSpan> chosen) {
    return PathSpans.nanos(request.path().stream().filter(chosen).toList());
  }
}
