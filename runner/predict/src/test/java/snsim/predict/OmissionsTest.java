package snsim.predict;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import snsim.experiment.TestStudies;
import snsim.predict.Prediction.ClassPrediction;
import snsim.workload.reader.Scenarios;
import snsim.workload.reader.Study;

/** Each omission gets a warning where it is large, and none where it is present but small. */
class OmissionsTest {
  private static final String MACHINE =
      """
      run.warm-buffers = true
      machine { nodes = 4, memory = 2MiB }
      database {
        A { tuples = 20000, indexes = [clustered] }
        B { tuples = 60000, indexes = [clustered] }
        accounts { tuples = 200000, tuple-size = 100B, indexes = [unclustered] }
      }
      """;
  private static final String LOOKUPS =
      "workload.a { arrivals.rate = 80, transaction { relation = accounts, selects = 4 } }\n";
  private static final String SCAN =
      "workload.a { arrivals.terminals = 1, query.scan { relation = B, selectivity = 1% } }\n";
  private static final String JOIN =
      """
      workload.a.arrivals.rate = 0.3
      workload.a.query.join {
        algorithm = hybrid-hash, degree = 4, memory = maximum
        inner.scan { relation = A, selectivity = 80% }
        outer.scan { relation = B, selectivity = 10% }
      }
      """;

  @Test
  void aWindowMattersIfMessagesWaitLongForItsEnd() {
    assertWarns("run.window", LOOKUPS, "run.window=10ms", "run.window=600us");
  }

  @Test
  void aWindowIsEstimatedToHoldEachMessageForAllButTheLatency() {
    // The job needs 4 ms, and each of its two messages may be held for 9 ms.
    String scenario =
        """
        run.window = 10ms
        machine { nodes = 2, network.latency = 1ms, groups.home { from = 0, to = 1 } }
        workload.a.arrivals { rate = 1, nodes = home }
        workload.a.steps = [{ node = 1, delay = 1ms }, { node = 0, delay = 1ms }]
        """;
    Study study = Scenarios.study(scenario);
    Prediction prediction =
        new Predictor(TestStudies.POLICIES).predict(study.points().get(0).scenario());

    assertThat(prediction.exact()).isFalse();
    assertThat(first(study).responseSeconds()).isCloseTo(0.004, withinPercentage(0.01));
    assertThat(first(study).warnings().get(0).responseSeconds())
        .isCloseTo(0.022, withinPercentage(0.01));
  }

  @Test
  void lockWaitsMatterOnHotTuples() {
    String updates = LOOKUPS + "workload.a.transaction.updates = 2";
    assertWarns("lock waits", updates, "workload.a.transaction.access.pattern=zipf", "seed=1");
  }

  @Test
  void lockWaitsMatterBesideAScanThatKeepsItsLocks() {
    String both =
        """
        workload.a { arrivals.rate = 10, transaction { relation = B, updates = 1 } }
        workload.b { arrivals.terminals = 1, query.scan { relation = B, selectivity = 1% } }
        """;
    assertWarns("lock waits", both, "seed=1", "workload.b.query.isolation=versions");
  }

  @Test
  void memoryMattersWhenOnlyOneJoinFits() {
    assertWarns("waits for memory", JOIN, "seed=1", "machine.memory=64MiB");
  }

  @Test
  void theMultiprogrammingLevelMattersWhenItsSlotsAreOftenFull() {
    assertWarns(
        "the multiprogramming level",
        LOOKUPS + "machine.disks.cache-pages = 0",
        "machine.multiprogramming-level=2",
        "machine.multiprogramming-level=10");
  }

  @Test
  void twoSlotsForDelaysAreEstimatedAsAnMm2Queue() {
    String delays =
        "machine.multiprogramming-level = 2, workload.a { arrivals.rate = 1.6, steps = [{ delay = 1s }] }";

    assertThat(first(Scenarios.study(delays)).warnings().get(0).responseSeconds())
        .isCloseTo(1 / (1 - 0.8 * 0.8), withinPercentage(0.1));
    assertThat(
            first(Scenarios.study(delays, "workload.a.arrivals.rate=2.5"))
                .warnings()
                .get(0)
                .responseSeconds())
        .isNaN();
  }

  @Test
  void anAdmissionPolicyMattersWhenQueriesOverlap() {
    assertWarns(
        "the admission policy",
        SCAN + "control.admission-policy = serial, workload.a.arrivals.terminals = 4",
        "workload.a.arrivals.think-time=2s",
        "workload.a.arrivals.think-time=200s");
  }

  @Test
  void theGovernorMattersWhenQueriesReachItsLimit() {
    String limit = "workload.a.query.governor.time-limit=";
    assertWarns("the resource governor", SCAN, limit + "0.5s", limit + "60s");
  }

  @Test
  void skewAndSlowNodesMatterWhenTheyAreLarge() {
    String skew = "workload.a.query.join.redistribution-skew=";
    assertWarns("skew and slow nodes", JOIN + "machine.memory = 64MiB", skew + "3", skew + "0.05");
    String speed = "machine.groups.slow.disks.speed=";
    assertWarns(
        "skew and slow nodes", SCAN + "machine.groups.slow.to = 1", speed + "25%", speed + "95%");
  }

  @Test
  void theSlowestNodeMattersWhenOtherWorkQueuesThere() {
    String split =
        """
        workload.a { arrivals.rate = 1, steps = [{ cpu = 200ms, across = all }] }
        workload.b.steps = [{ cpu = 50ms }]
        """;
    assertWarns(
        "waits for the slowest node",
        split,
        "workload.b.arrivals.rate=50",
        "workload.b.arrivals.rate=1");
  }

  @Test
  void aColdStartMattersInAShortRun() {
    String cold =
        LOOKUPS
            + "run { warm-buffers = false, warmup = 1s, duration = 10s }\n"
            + "machine { memory = 64MiB, disks.cache-pages = 0 }";
    assertWarns("caches that are still filling", cold, "seed=1", "run.warmup=120s");
    assertThat(first(Scenarios.study(MACHINE + cold, "run.warm-buffers=true")).warnings())
        .isEmpty();
  }

  @Test
  void writingBehindMattersWhenMuchIsWritten() {
    String store = SCAN + "workload.a.query.result = store, machine.buffer.write-behind-pages = 16";
    String selectivity = "workload.a.query.scan.selectivity=";
    assertWarns("writing behind", store, selectivity + "100%", selectivity + "0.1%");
  }

  @Test
  void groupCommitMattersWhenTheLogIsAlwaysWriting() {
    String commits =
        """
        machine { memory = 64MiB, log.write-time = 20ms }
        workload.a.transaction { relation = accounts, updates = 1, locality = local }
        """;
    assertWarns(
        "group commit", commits, "workload.a.arrivals.rate=400", "workload.a.arrivals.rate=4");
  }

  @Test
  void theElevatorMattersWhenItsQueuesAreLong() {
    String disk =
        """
        machine.disks { count = 1, model = mechanical, discipline = elevator, capacity = 2GB }
        database.accounts.tuples = 40000000
        workload.a.transaction.relation = accounts
        """;
    assertWarns(
        "the disks' elevator",
        disk,
        "workload.a.arrivals.terminals=80",
        "workload.a.arrivals.terminals=2");
  }

  @Test
  void readAheadIsLostWhenScansOutnumberWhatTheCacheFollows() {
    String scans =
        SCAN
            + "machine.disks { count = 1, model = mechanical }, workload.a.arrivals.terminals = 10";
    scans += ", database.B.count = 100";
    String contexts = "machine.disks.cache-contexts=";
    assertWarns("scans that evict each other's read-ahead", scans, contexts + "2", contexts + "64");
  }

  @Test
  void scansKeepStepWhenTheyReadOneRelationLittleLargerThanTheBuffer() {
    String scans =
        SCAN + "machine.disks { count = 1, model = mechanical }, workload.a.arrivals.terminals = 3";
    assertWarns(
        "scans that keep step and share their reads",
        scans,
        "database.B.tuples=30000",
        "database.B.tuples=3000000");
  }

  @Test
  void smallErrorsInTheWorkMatterNearSaturation() {
    // Begin, end and one tuple take 50,500 instructions, so four nodes of 20 MIPS run 1,584 a
    // second.
    String busy =
        "database.r { tuples = 400, resident = 100% }, workload.a.transaction { relation = r, locality = local }";
    assertWarns(
        "small errors in the work near saturation",
        busy,
        "workload.a.arrivals.rate=1500",
        "workload.a.arrivals.rate=1150");
  }

  @Test
  void aTracesBurstsMatterAndItsPoissonLikeArrivalsDoNot(@TempDir Path folder) throws IOException {
    // Twenty jobs of 0.1 s arrive at once, so they end after 1.05 s on average.
    ClassPrediction bursts = replay(folder, row -> 5.0 * Math.floorDiv(row, 20));
    ClassPrediction sparse = replay(folder, row -> 5.0 * row);

    assertThat(bursts.omittedCauses())
        .containsExactly("the bursts and the varying sizes in traces");
    assertThat(bursts.warnings().get(0).responseSeconds()).isCloseTo(1.05, withinPercentage(1));
    assertThat(sparse.warnings()).isEmpty();
  }

  @Test
  void aSlowCycleIsTakenAtItsMeanRateAndItsSwingsAreEstimated() {
    String jobs =
        "workload.a { arrivals { rate = 10, cycle { period = 1d, factors = [1, 9] } }, steps = [{ cpu = 10ms }] }";

    Prediction prediction = new Predictor(TestStudies.POLICIES).predict(Scenarios.parse(jobs));

    // A tenth of the jobs meet an M/M/1 queue at 10% load, and the others one at 90%.
    ClassPrediction a = prediction.classes().get(0);
    assertThat(a.responseSeconds()).isCloseTo(0.02, withinPercentage(0.1));
    assertThat(prediction.exact()).isFalse();
    assertThat(a.omittedCauses()).containsExactly("the swings of a cycle");
    assertThat(a.warnings().get(0).responseSeconds())
        .isCloseTo(0.1 / 90 + 0.9 / 10, withinPercentage(1));
  }

  private static ClassPrediction replay(Path folder, IntToDoubleFunction arrival)
      throws IOException {
    StringBuilder rows = new StringBuilder("time_s\n");
    for (int row = 0; row < 200; row++) {
      rows.append(arrival.applyAsDouble(row)).append('\n');
    }
    Files.writeString(folder.resolve("trace.csv"), rows);
    Path file =
        Files.writeString(
            folder.resolve("jobs.conf"),
            "workload.a { arrivals.trace { file = trace.csv, time-column = time_s }, steps = [{ cpu = 100ms }] }");
    return first(TestStudies.POLICIES.reader().read(file.toString(), List.of()));
  }

  private static void assertWarns(String cause, String workload, String large, String small) {
    assertThat(first(Scenarios.study(MACHINE + workload, large)).omittedCauses()).contains(cause);
    assertThat(first(Scenarios.study(MACHINE + workload, small)).warnings()).isEmpty();
  }

  private static ClassPrediction first(Study study) {
    Predictor predictor = new Predictor(TestStudies.POLICIES, study);
    return predictor.predict(study.points().get(0).scenario()).classes().get(0);
  }
}
