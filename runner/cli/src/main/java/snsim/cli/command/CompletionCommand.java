package snsim.cli.command;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import picocli.AutoComplete;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** Prints the completion script, which the package also holds as a file. */
@Command(name = "completion", description = "Prints a completion script for bash and zsh.")
public final class CompletionCommand implements Runnable {
  @Spec private @Nullable CommandSpec command;

  @Override
  public void run() {
    CommandLine snsim = Objects.requireNonNull(command).root().commandLine();
    snsim.getOut().print(AutoComplete.bash("snsim", snsim));
  }
}
