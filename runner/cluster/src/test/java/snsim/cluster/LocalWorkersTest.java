package snsim.cluster;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import snsim.cluster.member.MemberAddress;
import snsim.cluster.member.Security;
import snsim.control.registry.Policies;
import snsim.experiment.run.LocalSimulations;
import snsim.experiment.run.RunDriver;
import snsim.experiment.run.RunPlan;
import snsim.experiment.run.RunRequest;
import snsim.experiment.run.RunResult;
import snsim.experiment.run.RunWatcher;
import snsim.experiment.run.WorkerLoad;
import snsim.kernel.Time;
import snsim.kernel.engine.Threading;

@Timeout(480)
@Tag("slow")
class LocalWorkersTest {
  private static final Policies POLICIES = Policies.builtIn();

  private static final RunRequest SHIFTING =
      new RunRequest(
          """
          run { warmup = 0s, duration = 1s }
          machine.nodes = 4
          workload.jobs {
            arrivals.rate = 200
            steps = [{ node = 0, cpu = 1ms }, { node = 1, cpu = 1ms }, { node = 2, disk = 1ms }]
          }
          shifts = [{ at = 300ms, set.workload.jobs.arrivals.rate = 400 }]
          """,
          List.of(),
          0);

  @Test
  void aSplitRunWhoseWorkerIsKilledAfterAShiftMeasuresWhatOneThreadDoes()
      throws InterruptedException {
    List<String> log = new CopyOnWriteArrayList<>();
    List<List<WorkerLoad>> loads = new CopyOnWriteArrayList<>();
    AtomicBoolean killed = new AtomicBoolean();
    RunWatcher killer =
        run -> {
          loads.add(run.workers());
          if (run.reading().timeNanos() >= Time.SECOND / 2 && !killed.getAndSet(true)) {
            localWorkers().findFirst().orElseThrow().destroyForcibly();
          }
        };
    RunResult split =
        ClusterRuns.withExecutor(
            MemberAddress.ANY,
            Security.LOOPBACK,
            2,
            0,
            new ClusterWork(POLICIES, List.of(), 2, null, killer, log::add),
            cluster -> cluster.submit(SHIFTING, progress -> {}).join());

    try (LocalSimulations here = LocalSimulations.split(1, Threading.FASTEST)) {
      assertThat(split)
          .usingRecursiveComparison()
          .withComparatorForType(Double::compare, Double.class)
          .ignoringFields("telemetry")
          .isEqualTo(RunDriver.run(RunPlan.of(SHIFTING, POLICIES), here, RunWatcher.NONE));
    }
    assertThat(log).anyMatch(line -> line.matches("lost worker .* ended with code 137"));
    assertThat(loads.get(2)).hasSize(2).allMatch(load -> load.bytesSent() > 0);
    assertThat(loads.get(loads.size() - 1))
        .singleElement()
        .extracting(WorkerLoad::partitions)
        .isEqualTo(List.of(0, 1));
    assertThat(localWorkers()).isEmpty();
  }

  @Test
  void workersGetTheUsersFlagsButNotAgentsOrTheFlagThatTheLauncherMeantForTheRun() {
    List<String> launchers = List.of("-Xint", "-Dsnsim.not-for-workers=-Xint", "-Xmx1g");

    assertThat(LocalWorkers.inherited(launchers)).containsExactly("-Xmx1g");
    assertThat(LocalWorkers.inherited(List.of("-Xint", launchers.get(1), "-javaagent:a", "-Xint")))
        .containsExactly("-Xint");
  }

  private static Stream<ProcessHandle> localWorkers() {
    return ProcessHandle.current()
        .children()
        .filter(child -> child.info().command().orElse("").endsWith("java"));
  }
}
