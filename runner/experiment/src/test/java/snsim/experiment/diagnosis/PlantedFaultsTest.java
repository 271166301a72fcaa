package snsim.experiment.diagnosis;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import snsim.experiment.TestStudies;
import snsim.experiment.results.Diagnosis;
import snsim.experiment.results.Figure;
import snsim.experiment.results.PointResult;
import snsim.experiment.results.WaitCause;
import snsim.experiment.results.WaitRanking;
import snsim.experiment.run.RunWatcher;
import snsim.node.meter.Awaited;
import snsim.workload.reader.ScenarioReader;
import snsim.workload.reader.Study;

/** Each case plants one fault in a healthy machine, so its resource and its node are known. */
@Tag("slow")
class PlantedFaultsTest {
  private static final String MACHINE =
      """
      run { warmup = 2s, duration = 10s, follow-up = 0s }
      machine { nodes = 8, memory = 8MiB, cpu.mips = 40, disks { count = 2, cache-pages = 0 } }
      machine.log.write-time = 1ms
      machine.groups { one { from = 1, to = 2 }, five { from = 5, to = 6 }, pair { from = 2, to = 4 } }
      database {
        big { tuples = 4000000, tuple-size = 100B, indexes = [unclustered] }
        cached { tuples = 100000, tuple-size = 100B, indexes = [unclustered] }
        wide { tuples = 40000, tuple-size = 400B }
      }
      """;

  private static final Map<String, String> WORKLOADS =
      Map.of(
          "reads",
          "workload.w { arrivals.rate = 60, transaction { relation = big, selects = 2 } }",
          "terminals",
          "workload.w { arrivals { terminals = 40, think-time = 500ms }, transaction { relation = big, selects = 2 } }",
          "updates",
          "run.warm-buffers = true\n"
              + "workload.w { arrivals.rate = 200, transaction { relation = cached, selects = 2, updates = 1 } }",
          "scan",
          "workload.w { arrivals.terminals = 1, query { scan { relation = big, selectivity = 0.01% }, result = discard } }\n"
              + "database.big.tuples = 100000\n machine.buffer.cold = true",
          "export",
          "workload.w { arrivals { terminals = 1, nodes = five }, query.scan.relation = wide }\n"
              + "machine.groups.five.cpu.mips = 400",
          "joins",
          "workload.w { arrivals.rate = 0.6, query { result = discard, join { degree = 8, algorithm = hybrid-hash, inner.scan { relation = wide, selectivity = 25% }, outer.scan { relation = wide, selectivity = 25% } } } }\n"
              + "run.warm-buffers = true");

  private static final String TWO_JOINS =
      "workload.w { arrivals { rate = null, terminals = 2 }, query.join { inner.scan.selectivity = 1, outer.scan.selectivity = 1 } }; run.duration = 60s;";

  @ParameterizedTest
  @ValueSource(strings = {"reads", "terminals", "updates", "scan", "joins"})
  void aHealthyMachineHasNoBottleneck(String workload) {
    WaitRanking waits = diagnose(workload, "").all();

    assertThat(waits.bottleneck()).as(waits.sentence()).isNull();
    assertThat(waits.sentence()).startsWith("Nothing");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          reads     | machine.groups.five.cpu.speed = 3%    | CPU  | 5
          terminals | machine.groups.one.cpu.mips = 1       | CPU  | 1
          updates   | machine.groups.pair.cpu.speed = 15%   | CPU  | 2 3
          scan      | machine.groups.one.cpu.speed = 5%     | CPU  | 1
          joins     | machine.groups.five.cpu.speed = 20%   | CPU  | 5
          reads     | machine.groups.one.disks.speed = 10%  | DISK | 1
          reads     | machine.groups.five.disks.speed = 25% | DISK | 5
          terminals | machine.groups.pair.disks.speed = 10% | DISK | 2 3
          scan      | machine.groups.five.disks.speed = 40% | DISK | 5
          updates   | machine.groups.one.memory = 64KiB     | MEMORY | 1
          joins     | machine.groups.five.memory = 128KiB   | MEMORY | 5
          joins     | machine.groups.one.memory = 1MiB; workload.w.query.join.memory = maximum; workload.w.arrivals.rate = 3 | MEMORY | 1
          export    | machine.network.bandwidth = 2MB/s     | NETWORK | 5
          export    | machine.network.bandwidth = 2MB/s; workload.w.arrivals { terminals = 6, nodes = one }; machine.groups.one.cpu.mips = 400 | NETWORK | 1
          reads     | machine.network.bandwidth = 10kB/s; workload.w.arrivals.nodes = one | NETWORK | 1
          updates   | database.cached { tuples = 2, placement.nodes = five }; workload.w.arrivals.rate = 100; workload.w.transaction.selects = 1; machine.log.write-time = 3ms | LOCKS | 5
          updates   | database.cached { tuples = 50, placement.nodes = one }; machine.locks.granularity = page; workload.w.transaction.selects = 1; workload.w.arrivals.rate = 120 | LOCKS | 1
          updates   | database.cached.placement.nodes = five; workload.w.arrivals.rate = 20; workload.q { arrivals.terminals = 1, query { scan.relation = cached, isolation = repeatable-read, result = discard } }; machine.groups.five { memory = 64MiB, cpu.count = 4 } | LOCKS | 5
          reads     | machine.groups.five.disks.speed = 5%; machine.multiprogramming-level = 2 | DISK | 5
          reads     | machine.groups.one.cpu.speed = 2%; machine.multiprogramming-level = 1; workload.w.transaction.locality = local | CPU | 1
          updates   | machine.groups.one.disks.speed = 5%; machine.log.write-time = null; database.cached.tuples = 2000; workload.w.arrivals.rate = 60 | DISK | 1
          joins     | machine.groups.five.cpu.speed = 10%; machine.memory = 3500KiB; workload.w.query.join.memory = maximum; workload.w.arrivals.rate = 2; database.wide.resident = 100% | CPU | 5
          reads     | machine.multiprogramming-level = 1; workload.w.arrivals.nodes = five | SLOTS | 5
          updates   | machine.log.write-time = 40ms; workload.w.arrivals.nodes = one; workload.w.arrivals.rate = 100; workload.w.transaction.locality = local | LOG | 1
          reads     | workload.w.arrivals.rate = 400  | DISK |
          updates   | machine.cpu.mips = 4            | CPU  |
          """)
  void aPlantedFaultIsNamedWithItsNodes(
      String workload, String fault, Awaited resource, String nodes) {
    WaitRanking waits = diagnose(workload, fault).all();

    WaitCause cause = waits.bottleneck();
    assertThat(cause).as(waits.sentence()).isNotNull();
    assertThat(cause.resource()).as(waits.sentence()).isEqualTo(resource);
    assertThat(cause.nodes().stream().sorted().map(String::valueOf))
        .as(waits.sentence())
        .containsExactly(nodes == null ? new String[0] : nodes.split(" "));
  }

  @Test
  void slotsThatAreFullBehindASlowDiskAreASymptomAndStillRankFirst() {
    WaitRanking waits =
        diagnose(
                "reads", "machine.groups.five.disks.speed = 5%; machine.multiprogramming-level = 2")
            .all();

    assertThat(waits.resources().get(0).resource()).isEqualTo(Awaited.SLOTS);
    assertThat(requireNonNull(waits.bottleneck()).symptoms()).containsExactly(Awaited.SLOTS);
    assertThat(waits.sentence())
        .startsWith("The bottleneck is the disks of node 5")
        .contains("for slots as a result");
  }

  @Test
  void oneFullDiskAmongANodesManyIsNamedThoughTheNodesDisksAreMostlyIdle() {
    // Every query finds the buffer cold, and reads the one page from the same disk.
    PointResult point =
        TestStudies.point(
            MACHINE
                + """
                machine { disks.count = 20, buffer.cold = true, cpu.mips = 400 }
                database.tiny { tuples = 1, placement.nodes = five }
                workload.w { arrivals.rate = 300, query.scan.relation = tiny }
                """);

    assertThat(point.byNode(Figure.DISK_UTILIZATION)[5]).isLessThanOrEqualTo(1 / 20.0);
    assertThat(point.measured().diagnosis().all().sentence())
        .containsPattern("is disk \\d+ of node 5");
  }

  @Test
  void aQueryThatQueuesHundredsOfItsOwnReadsCountsOnceAndIsBlamedOnlyForTheWaitsOfOthers() {
    String flood =
        """
        database.far { tuples = 4000000, placement.nodes = one }
        workload.flood {
          arrivals.terminals = 1
          query { scan { relation = far, io-parallelism = 300 }, result = discard }
        }
        machine.disks.prefetch-pages = 1
        """;
    WaitRanking alone = diagnose("reads", flood + "workload.w.arrivals.rate = 0").all();
    Diagnosis beside = diagnose("reads", flood);

    assertThat(alone.bottleneck()).isNull();
    assertThat(alone.sentence()).contains("their own work keeps", "node 1 100% busy");
    assertThat(beside.of("flood").inFlight()).isCloseTo(1, within(1e-9));
    assertThat(beside.of("flood").resources()).allMatch(each -> each.requests() < 0.5);
    assertThat(beside.all().sentence()).contains("of node 1", "mostly with the work of flood");
  }

  @Test
  void joinsThatFloodAHalfIdleCpuWithTheirOwnTuplesAreNotSaidToWaitForIt() {
    // Each join runs on one node, with too little memory, and all scans send to it at once.
    Study study =
        new ScenarioReader()
            .read(
                "joins-80",
                List.of(
                    "machine.nodes=20",
                    "run={warmup=2s, duration=15s, follow-up=0s}",
                    "workload.joins.query.join.degree=1"));
    WaitRanking waits =
        TestStudies.run(study, 1, RunWatcher.NONE).points().get(0).measured().diagnosis().all();

    assertThat(waits.sentence()).doesNotContain("in the CPUs");
    assertThat(waits.resources())
        .filteredOn(each -> each.resource() == Awaited.CPU)
        .allMatch(each -> each.share() <= 1.05 * each.busy());
  }

  @Test
  void queriesThatThePolicyHoldsBackOnAnIdleMachineWaitForAdmission() {
    WaitRanking waits =
        diagnose("scan", "workload.w.arrivals.terminals = 4; control.admission-policy = serial")
            .all();

    assertThat(waits.sentence()).startsWith("The bottleneck is the admission policy");
    assertThat(waits.resources().get(0).requests()).isCloseTo(3, within(0.05));
  }

  @Test
  void eachPhaseHasItsOwnBottleneck() {
    String shifts =
        """
        run.duration = 30s
        shifts = [
          { at = 12s, set.machine.groups.one.disks.speed = 25% }
          { at = 22s, set.machine.groups { one.disks.speed = 100%, five.cpu.speed = 3% } }
        ]
        """;

    assertThat(TestStudies.point(MACHINE + WORKLOADS.get("reads") + "\n" + shifts).phases())
        .map(phase -> phase.diagnosis().all().bottleneck())
        .map(cause -> cause == null ? "none" : cause.label())
        .containsExactly("none", "disk, node 1", "cpu, node 5");
  }

  @Test
  void aSlowDiskIsNotBlamedOnCoordinatorsThatSendInBursts() {
    // Each coordinator queues a message for every node at once, yet its CPU is mostly idle.
    PointResult point =
        TestStudies.point(
            """
            hardware = mehta-1997-disk
            run { warmup = 2s, duration = 6s, follow-up = 0s }
            machine.groups.slow { from = 77, to = 78, disks.speed = 20% }
            database.r { count = 2, tuples = 100000, tuple-size = 200B }
            workload.w {
              arrivals.terminals = 4
              query { result = store-local, join { inner.scan.relation = r, outer.scan.relation = r } }
            }
            """);

    assertThat(point.measured().diagnosis().all().sentence())
        .startsWith("The bottleneck is the disk of node 77");
  }

  @Test
  void twoJoinsThatFillEveryLinkHaveTheNetworkAsTheirBottleneck() {
    WaitRanking waits = diagnose("joins", TWO_JOINS + "machine.network.bandwidth = 300kB/s").all();

    assertThat(waits.sentence()).startsWith("The bottleneck is machine-wide, in the network links");
  }

  @Test
  void aLongLatencyIsNamedAndNotBlamedOnIdleServers() {
    WaitRanking waits = diagnose("joins", TWO_JOINS + "machine.network.latency = 200ms").all();

    assertThat(waits.sentence()).startsWith("Nothing waits much").contains("network's latency");
  }

  @Test
  void chanceAmongLikeNodesMakesNoneOfThemTheBottleneck() {
    PointResult point =
        TestStudies.point(
            """
            run { warmup = 5s, duration = 40s }
            machine { nodes = 8, memory = 8MiB, disks.count = 4 }
            database {
              orders { tuples = 400000, tuple-size = 200B, indexes = [clustered] }
              cust { tuples = 200000, tuple-size = 400B, indexes = [unclustered] }
            }
            workload.oltp { arrivals.rate = 60, transaction { relation = cust, selects = 3, updates = 1 } }
            workload.rep { arrivals.rate = 0.25, query.isolation = unlocked }
            workload.rep.query.join {
              inner.scan { relation = cust, selectivity = 10% }
              outer.scan { relation = orders, index = clustered, selectivity = 10% }
            }
            """);

    assertThat(point.measured().diagnosis().of("rep").sentence()).doesNotContain("of node");
  }

  @Test
  void locksThatOneClassHoldsBehindASlowCpuAreASymptomForAll() {
    // The idle class holds no locks, but among all requests it outnumbers those at that CPU.
    Study study =
        new ScenarioReader()
            .read(
                "updates-128",
                List.of(
                    "run={warmup=20s, duration=6s, follow-up=0s}",
                    "workload.payments.arrivals.nodes=slow",
                    "workload.idle={arrivals.terminals=200, steps=[{delay=1s}]}",
                    "machine.groups.slow={from=91, to=92, cpu.speed=4%}"));
    WaitRanking waits =
        TestStudies.run(study, 1, RunWatcher.NONE).points().get(0).measured().diagnosis().all();

    assertThat(waits.sentence()).contains("the CPU of node 91");
  }

  private static Diagnosis diagnose(String workload, String fault) {
    String text = MACHINE + WORKLOADS.get(workload) + "\n" + fault.replace(';', '\n');
    return TestStudies.point(text).measured().diagnosis();
  }
}
