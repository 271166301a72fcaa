package snsim.cli.command;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestMethodOrder;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import snsim.cli.Main;
import snsim.cluster.jvm.Jvm;
import snsim.cluster.jvm.TranslatedPort;

/**
 * Runs over TLS on worker JVMs that stay from one run to the next. JVMs are dear, so the tests
 * share them, in an order in which their number grows to three and falls again. Each worker is
 * behind a translated port, and knows the run by a name from a hosts file.
 */
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
@Tag("slow")
class WorkerProcessTest {
  private static final String BRIEF_FOLLOW_UP = "--set=run.follow-up=20ms";
  private static final String[] MIXED = shortened("mixed-128", "0.4s", "0.2s", "transactions", 500);
  private static final String[] HOT_LOCKS =
      shortened("hot-locks", "0.6s", "0.05s", "transfers", 24);
  private static final String[] JOINS = {
    "joins-80", "--set=run.warmup=0s", "--set=run.duration=0.8s", BRIEF_FOLLOW_UP
  };

  private static final List<Jvm> WORKERS = new ArrayList<>();
  private static final List<TranslatedPort> PORTS = new ArrayList<>();
  private static final AtomicInteger READS_UNTIL_CUT = new AtomicInteger();

  @TempDir static Path folder;
  private static String address;
  private static String keys;
  private static Path hosts;
  private static List<String> names;
  private static int runs;

  @BeforeAll
  static void chooseAddressAndKeys() throws Exception {
    try (ServerSocket free = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      address = "localhost:" + free.getLocalPort();
    }
    hosts = Files.writeString(folder.resolve("hosts"), "127.0.0.1 localhost own-name\n");
    names = List.of("-Djdk.net.hosts.file=" + hosts, "-Dsun.net.inetaddr.negative.ttl=0");
    keys = "--keys=" + folder.resolve("keys.p12");
    new Invocation("keys", folder.resolve("keys.p12")).expectExit(0);
  }

  @AfterAll
  static void endWorkers() {
    WORKERS.forEach(Jvm::close);
    PORTS.forEach(TranslatedPort::close);
  }

  @Test
  @Order(1)
  void aWorkerWithoutTheKeyCannotJoinAndOneWithItJoinsOnceTheRunsNameIsKnown() throws Exception {
    Invocation run = onWorkers(HOT_LOCKS, 1, 1).awaitLine("waiting for 1 worker");
    startWorkers(1);
    try (Jvm keyless =
        new Jvm(Jvm.shipped(names, Main.class, "worker", "--join", address, "--bind=own-name:0"))) {
      assertThat(keyless.exitCode()).isEqualTo(1);
      assertThat(keyless.output())
          .contains("own-name means 127.0.0.1, a loopback address")
          .contains("refuses this worker: it uses TLS");
      assertThat(run.errors()).doesNotContain("joined");
    }
    Jvm waiting = WORKERS.get(0);
    Jvm.await(() -> waiting.output().contains("the-run is not known yet"), waiting::output);
    nameTheRun();

    run.expectExit(0);
    assertSameAsOneThread(HOT_LOCKS, 1);
  }

  @ParameterizedTest
  @Order(2)
  @ValueSource(ints = {1, 2, 3})
  void theExamplesGiveTheSummaryOfOneThread(int workers) throws Exception {
    haveWorkers(workers);
    // Three JVMs on two cores are slow, so each number of workers leaves out one of the examples.
    List<String[]> scenarios = new ArrayList<>(List.of(HOT_LOCKS, JOINS, MIXED));
    scenarios.remove(workers - 1);
    for (String[] scenario : scenarios) {
      assertThat(onWorkers(scenario, workers, Math.max(2, workers)).expectExit(0))
          .doesNotContain("lost");
      assertSameAsOneThread(scenario, workers);
    }
  }

  /** Half of the jobs change partition in the first window, and each takes over 25 bytes. */
  @Test
  @Order(3)
  void aWindowOfSeveralMegabytesArrivesWhole() throws Exception {
    Path file = folder.resolve("stampede.conf");
    Files.writeString(
        file,
        """
        run { warmup = 0s, duration = 10ms, follow-up = 0s }
        machine.nodes = 2
        workload.jobs {
          arrivals.terminals = 300000
          steps = [{ node = 1, delay = 1s, distribution = constant }]
        }
        """);
    String[] scenario = {file.toString()};
    haveWorkers(3);

    assertThat(onWorkers(scenario, 3, 3).expectExit(0)).doesNotContain("lost");
    assertSameAsOneThread(scenario, 3);
  }

  @Test
  @Order(4)
  void aBrokenLinkCostsOneWorkerAndTheRunRepeatsWithItsShift() throws Exception {
    haveWorkers(3);
    READS_UNTIL_CUT.set(2_000);

    assertThat(onWorkers(HOT_LOCKS, 3, 3).expectExit(0))
        .containsPattern("lost worker localhost:.* on its link to worker .* the connection broke")
        .containsPattern("repeating the run's first 0\\.(0[5-9]|[1-9])\\d* s on 2 worker")
        .contains("warning: splitting this run is slower than one thread");
    assertSameAsOneThread(HOT_LOCKS, 3);
  }

  @Test
  @Order(5)
  void aSweepGoesOnWhenWorkersLeave() throws Exception {
    String[] sweep = {"hot-locks", "--set=sweep.\"run.duration\"=[1s, 120s, 121s]"};
    haveWorkers(3);
    Invocation run = onWorkers(sweep, 3, 1);
    Jvm.await(() -> Files.exists(folder.resolve("run-" + runs + "/.runs")), run::errors);
    WORKERS.subList(0, 2).forEach(worker -> worker.handle().destroy());
    stopWorker();
    stopWorker();

    // A farewell is delivered at most once; without it, the run notices the silence.
    assertThat(run.expectExit(0)).containsPattern("lost worker .*(it was stopped|silent for)");
    assertSameAsOneThread(sweep, 3);
  }

  @Test
  @Order(6)
  void aRunThatLosesItsLastWorkerFailsNamingItAndWritesNoSummary() throws Exception {
    haveWorkers(1);
    String[] endless = {"hot-locks", "--set=run.duration=1000000s"};
    Invocation run = onWorkers(endless, 1, 1).awaitLine("s simulated");
    long pid = stopWorker();

    assertThat(run.expectExit(1)).containsPattern("error: .*pid " + pid + ".*no worker remains");
    assertThat(folder.resolve("run-" + runs + "/summary.json")).doesNotExist();
  }

  private static String[] shortened(
      String example, String duration, String shiftAt, String workload, int terminals) {
    return new String[] {
      example,
      "--set=run.warmup=0s",
      BRIEF_FOLLOW_UP,
      "--set=run.duration=" + duration,
      "--set=shifts=[{ at = %s, set.workload.%s.arrivals.terminals = %d }]"
          .formatted(shiftAt, workload, terminals)
    };
  }

  private static void nameTheRun() throws IOException {
    if (!Files.readString(hosts).contains("the-run")) {
      Files.writeString(hosts, "127.0.0.1 the-run\n", StandardOpenOption.APPEND);
    }
  }

  private static void haveWorkers(int count) throws IOException {
    nameTheRun();
    startWorkers(count);
  }

  private static void startWorkers(int count) throws IOException {
    while (WORKERS.size() < count) {
      TranslatedPort port = new TranslatedPort(READS_UNTIL_CUT);
      PORTS.add(port);
      String bind = "--bind=127.0.0.1:" + port.innerPort();
      String advertise = "--advertise=localhost:" + port.outerPort();
      String join = "--join=" + address.replace("localhost", "the-run");
      WORKERS.add(
          new Jvm(Jvm.light(names, Main.class, "worker", join, bind, advertise, "--jobs=1", keys)));
    }
  }

  private static long stopWorker() throws InterruptedException {
    try (Jvm worker = WORKERS.remove(0)) {
      worker.handle().destroy();
      worker.exitCode();
      return worker.handle().pid();
    }
  }

  private static Invocation onWorkers(String[] scenario, int workers, int partitions) {
    String[] cluster = {"--listen=" + address, "--workers=" + workers, keys};
    Path out = folder.resolve("run-" + ++runs);
    return new Invocation("run", scenario, cluster, "--partitions", partitions, "--out", out);
  }

  private static void assertSameAsOneThread(String[] scenario, int workers)
      throws IOException, InterruptedException {
    Path alone = folder.resolve("alone" + List.of(scenario).hashCode());
    if (!Files.exists(alone)) {
      new Invocation("run", scenario, "--partitions=1", "--jobs=1", "--out", alone).expectExit(0);
    }
    Path out = folder.resolve("run-" + runs);
    assertThat(out.resolve("summary.json")).hasSameBinaryContentAs(alone.resolve("summary.json"));
    assertThat(out.resolve("execution.json"))
        .content()
        .containsPattern("\"workers\" ?: " + workers);
  }
}
