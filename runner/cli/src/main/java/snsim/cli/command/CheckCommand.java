package snsim.cli.command;

import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import snsim.cli.terminal.StudyPrinter;

/** Reads a scenario without running it. */
@Command(name = "check", description = "Validates a scenario, and says what would run.")
public final class CheckCommand extends BaseCommand implements Runnable {
  @Mixin private ScenarioOptions scenario = new ScenarioOptions();

  @Override
  public void run() {
    new StudyPrinter(stdout()).print(scenario.read(stderr()), scenario.plugins().policies());
  }
}
