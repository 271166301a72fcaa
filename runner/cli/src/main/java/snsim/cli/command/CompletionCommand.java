package snsim.cli.command;

import picocli.AutoComplete;
import picocli.CommandLine;
import picocli.CommandLine.Command;

/** Prints the completion script, which the package also holds as a file. */
@Command(name = "completion", description = "Prints a completion script for bash and zsh.")
public final class CompletionCommand extends BaseCommand implements Runnable {

  @Override
  public void run() {
    CommandLine snsim = commandLine().getCommandSpec().root().commandLine();
    snsim.getOut().print(AutoComplete.bash("snsim", snsim));
  }
}
