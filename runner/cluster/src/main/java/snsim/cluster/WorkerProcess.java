package snsim.cluster;

import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import snsim.cluster.member.MemberAddress;
import snsim.cluster.member.NamedEndpoint;
import snsim.cluster.member.Security;
import snsim.cluster.member.Worker;
import snsim.control.registry.Policies;

/**
 * Makes this JVM a worker.
 *
 * @param run the address at which the run listens
 * @param address where the worker listens, and where the others reach it
 * @param jobs the most whole runs that the worker takes at a time
 * @param plugins jars of policies, which must be the same as the run's
 * @param local whether the run itself has started this worker
 */
public record WorkerProcess(
    NamedEndpoint run,
    MemberAddress address,
    Security security,
    int jobs,
    List<Path> plugins,
    boolean local) {
  private static final int LEAVE_SECONDS = 5;

  /**
   * Serves one run after another. When the JVM is told to stop, the worker first leaves the
   * cluster, so that no run waits for it.
   *
   * @throws InterruptedException when the JVM is told to stop
   */
  public void serve(Consumer<String> log) throws InterruptedException {
    Policies policies = Policies.load(plugins);
    Worker worker =
        new Worker(
            new Worker.Options(
                run, address, security, ClusterProtocol.build(policies), jobs, local, log),
            system -> new WorkerService(system, policies, jobs));
    Thread serving = Thread.currentThread();
    CountDownLatch left = new CountDownLatch(1);
    Runtime.getRuntime().addShutdownHook(new Thread(() -> stop(serving, left)));
    try {
      worker.serveRuns();
    } finally {
      left.countDown();
    }
  }

  private static void stop(Thread serving, CountDownLatch left) {
    try {
      if (left.getCount() > 0) {
        serving.interrupt();
        left.await(LEAVE_SECONDS, TimeUnit.SECONDS);
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }
}
