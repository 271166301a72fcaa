package snsim.cluster;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.Consumer;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import snsim.cluster.jvm.Jvm;
import snsim.cluster.member.BuildIdentity;
import snsim.cluster.member.ClusterListener;
import snsim.cluster.member.MemberAddress;
import snsim.cluster.member.RunService;
import snsim.cluster.member.Security;
import snsim.cluster.member.Worker;
import snsim.control.registry.Policies;
import snsim.experiment.run.RunExecutor;
import snsim.experiment.run.RunRequest;
import snsim.experiment.run.RunResult;

/** Workers within this JVM, which answer when the test wants them to. */
@Timeout(240)
@Tag("slow")
class SpreadExecutorTest {
  private static final BuildIdentity BUILD = ClusterProtocol.build(Policies.builtIn());

  private final ClusterListener run =
      new ClusterListener(MemberAddress.ANY, Security.LOOPBACK, BUILD, line -> {});
  private final ExecutorService threads = Executors.newCachedThreadPool();
  private final List<String> given = new CopyOnWriteArrayList<>();

  @AfterEach
  void end() {
    threads.shutdownNow();
    run.close();
  }

  @Test
  void aLateWorkerGetsTheQueuedRunAndThenTheRunOfOneThatLeft() throws Exception {
    Future<?> stuck = join("stuck", new CompletableFuture<>());
    run.awaitWorkers(1);
    try (RunExecutor sweep = new SpreadExecutor(run.roster(), 8, Policies.builtIn())) {
      CompletableFuture<RunResult> first = submit(sweep, "first");
      CompletableFuture<RunResult> second = submit(sweep, "second");
      Jvm.await(() -> !given.isEmpty(), given::toString);

      join("late", CompletableFuture.completedFuture(Samples.of(RunResult.class)));
      second.get();
      assertThat(first).isNotDone();
      stuck.cancel(true);
      first.get();

      assertThat(given).containsExactly("first to stuck", "second to late", "first to late");
      assertThat(sweep.workers()).isEqualTo(2);
    }
  }

  private static CompletableFuture<RunResult> submit(RunExecutor sweep, String name) {
    return sweep.submit(new RunRequest(name, List.of(), 0), progress -> {});
  }

  private Future<?> join(String name, CompletableFuture<?> answer) {
    RunService service =
        new RunService() {
          @Override
          public CompletableFuture<?> serve(Object request, Consumer<Object> notices) {
            given.add(((WholeRun) request).request().scenario() + " to " + name);
            return answer;
          }

          @Override
          public void close() {}
        };
    Worker.Options terms =
        new Worker.Options(
            run.endpoint(), MemberAddress.ANY, Security.LOOPBACK, BUILD, 1, false, line -> {});
    return threads.submit(
        () -> {
          new Worker(terms, system -> service).serveRuns();
          return true;
        });
  }
}
