package snsim.runner.cluster;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;
import snsim.control.registry.Policies;
import snsim.runner.cluster.member.Endpoint;
import snsim.runner.cluster.member.Worker;
import snsim.runner.exit.ExitCode;
import snsim.workload.input.BadInputException;

/** The {@code worker} command. It ends only when it is stopped or refused. */
@Command(
    name = "worker",
    description = "Works for the runs that listen at an address, until stopped.")
@SuppressWarnings("NullAway.Init") // picocli sets the fields
public final class WorkerCommand implements Callable<Integer> {
  private static final int LEAVE_SECONDS = 5;

  @Spec private CommandSpec spec;

  @Option(
      names = "--join",
      required = true,
      paramLabel = "HOST:PORT",
      description = "The run's --listen address. The run may start later.")
  private String join;

  @Option(
      names = "--bind",
      paramLabel = "HOST:PORT",
      description = "Where to listen. Default: any port on the address that leads to the run.")
  private @Nullable String bind;

  @Option(
      names = "--jobs",
      paramLabel = "N",
      description = "Takes up to N whole runs at a time. Default: one for each core.")
  private int jobs = Runtime.getRuntime().availableProcessors();

  @Option(
      names = "--plugins",
      paramLabel = "JAR",
      description = "A jar of policies. The run must have the same ones.")
  private List<Path> plugins = new ArrayList<>();

  @Mixin private SecurityOptions security;

  @Override
  public Integer call() {
    return serve(spec.commandLine().getErr()::println);
  }

  /** Serves until the JVM is told to stop, and then takes leave, so that no run waits for it. */
  int serve(Consumer<String> log) {
    Worker worker = worker(log);
    Thread serving = Thread.currentThread();
    CountDownLatch left = new CountDownLatch(1);
    Runtime.getRuntime().addShutdownHook(new Thread(() -> stop(serving, left)));
    try {
      worker.serveRuns();
      return ExitCode.DONE;
    } catch (InterruptedException e) {
      return ExitCode.INTERRUPTED;
    } finally {
      left.countDown();
    }
  }

  private Worker worker(Consumer<String> log) {
    if (jobs < 1) {
      throw new BadInputException("--jobs " + jobs + ": must be at least 1");
    }
    Endpoint run = Endpoint.parse("--join", join);
    if (run.port() == 0) {
      throw new BadInputException("--join " + join + ": name the port that the run listens on");
    }
    Endpoint own = bind == null ? null : Endpoint.parse("--bind", bind);
    Policies policies = Policies.load(plugins);
    return new Worker(
        new Worker.Terms(run, own, security.read(), Protocol.build(policies), jobs, log),
        system -> new WorkerService(system, policies, jobs));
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
