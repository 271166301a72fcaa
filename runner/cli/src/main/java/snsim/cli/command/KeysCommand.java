package snsim.cli.command;

import java.nio.file.Path;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;
import snsim.cluster.keys.ClusterKeys;

/** The {@code keys} command. */
@Command(name = "keys", description = "Makes the key file with which a cluster uses mutual TLS.")
@SuppressWarnings("NullAway.Init") // picocli sets the fields
public final class KeysCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;

  @Parameters(paramLabel = "FILE", description = "The file to make, such as cluster.p12.")
  private Path file;

  @Override
  public Integer call() throws InterruptedException {
    ClusterKeys.create(file);
    spec.commandLine()
        .getOut()
        .println(
            "Wrote "
                + file
                + ". Copy it to every machine, and give it to the run and each worker with --keys."
                + " Whoever has it can join.");
    return ExitCode.DONE;
  }
}
