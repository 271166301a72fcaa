package snsim.cli.command;

import java.nio.file.Path;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;
import snsim.importers.plan.PlanImport;

/** Turns a PostgreSQL plan into a scenario. */
@Command(name = "import-plan", description = "Prints a runnable scenario for a PostgreSQL plan.")
public final class ImportPlanCommand extends BaseCommand implements Runnable {

  @Parameters(
      paramLabel = "FILE",
      description = "The output of EXPLAIN, as JSON or text, with or without ANALYZE.")
  private Path file = Path.of("");

  @Override
  public void run() {
    stdout().print(PlanImport.scenario(file));
    stdout().flush();
  }
}
