package snsim.cli.command;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import snsim.cluster.WorkerProcess;
import snsim.cluster.member.MemberAddress;
import snsim.cluster.member.NamedEndpoint;
import snsim.workload.input.BadInputException;

/** The {@code worker} command. It ends only when it is stopped or refused. */
@Command(
    name = "worker",
    description = "Works for the runs that listen at an address, until stopped.")
@SuppressWarnings("NullAway.Init") // picocli sets the fields
public final class WorkerCommand extends BaseCommand implements Callable<Integer> {

  @Option(
      names = "--join",
      required = true,
      paramLabel = "HOST:PORT",
      description = "The run's --listen or --advertise address. The run may start later.")
  private String join;

  @Option(
      names = "--bind",
      paramLabel = "HOST:PORT",
      description = "Where to listen. Default: any port on the address that leads to the run.")
  private @Nullable String bind;

  @Option(
      names = "--advertise",
      paramLabel = "HOST[:PORT]",
      description = "Where the others reach this worker, if not at the --bind address.")
  private @Nullable String advertise;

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
    try {
      worker().serve(stderr()::println);
      return ExitCode.DONE;
    } catch (InterruptedException e) {
      return ExitCode.INTERRUPTED;
    }
  }

  private WorkerProcess worker() {
    if (jobs < 1) {
      throw new BadInputException("--jobs " + jobs + ": must be at least 1");
    }
    NamedEndpoint run = NamedEndpoint.parse("--join", join);
    if (run.port() == 0) {
      throw new BadInputException("--join " + join + ": name the port that the run listens on");
    }
    MemberAddress own = MemberAddress.parse("--bind", bind, advertise, stderr()::println);
    return new WorkerProcess(run, own, security.read(), jobs, plugins, false);
  }
}
