package snsim.cli.command;

import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import snsim.cli.terminal.StudyPrinter;

/** Reads a scenario without running it. */
@Command(name = "check", description = "Validates a scenario, and says what would run.")
public final class CheckCommand implements Runnable {
  @Mixin private CommandStreams streams = new CommandStreams();
  @Mixin private ScenarioOptions scenario = new ScenarioOptions();

  @Override
  public void run() {
    new StudyPrinter(streams.out())
        .print(scenario.read(streams.err()), scenario.plugins().policies());
  }
}
