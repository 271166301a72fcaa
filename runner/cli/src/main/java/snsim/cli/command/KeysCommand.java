package snsim.cli.command;

import java.nio.file.Path;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;
import snsim.cluster.member.ClusterKeys;

/** The {@code keys} command. */
@Command(name = "keys", description = "Makes the key file with which a cluster uses mutual TLS.")
public final class KeysCommand extends BaseCommand implements Callable<Integer> {
  @Parameters(paramLabel = "FILE", description = "The file to make, such as cluster.p12.")
  private Path file = Path.of("");

  @Override
  public Integer call() throws InterruptedException {
    ClusterKeys.create(file);
    String next = "Copy it to every machine, and give it to the run and each worker with --keys.";
    stdout().println("Wrote " + file + ". " + next + " Whoever has it can join.");
    return ExitCode.DONE;
  }
}
