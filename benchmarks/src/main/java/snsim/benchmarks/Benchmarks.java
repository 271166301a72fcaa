package snsim.benchmarks;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The command behind {@code benchmarks/run}. */
@Command(
    name = "benchmarks/run",
    description = "Measures snsim and its peers, and prints Markdown tables.",
    mixinStandardHelpOptions = true)
public final class Benchmarks implements Callable<Integer> {
  private enum Section {
    PHOLD,
    EXAMPLES,
    SCALING,
    CROWDING,
    STARTUP
  }

  @Option(names = "--snsim", hidden = true)
  private Path snsim = Path.of("snsim");

  @Option(names = "--ross", paramLabel = "PATH", description = "ROSS's phold binary.")
  private @Nullable Path ross;

  @Option(names = "--repeats", paramLabel = "N", description = "Report the median of N runs (3).")
  private int repeats = 3;

  @Parameters(paramLabel = "TABLE", description = "Any of ${COMPLETION-CANDIDATES}; default all.")
  private List<Section> sections = List.of(Section.values());

  /** Runs the benchmarks that the arguments ask for. */
  public static void main(String[] args) {
    CommandLine command = new CommandLine(new Benchmarks());
    System.exit(command.setCaseInsensitiveEnumValuesAllowed(true).execute(args));
  }

  @Override
  public Integer call() throws IOException {
    try (ProcessRunner bench = new ProcessRunner(snsim, Math.max(1, repeats))) {
      ScenarioTables scenarios = new ScenarioTables(bench);
      for (Section section : sections) {
        switch (section) {
          case PHOLD -> List.of(128, 16_384).forEach(n -> new PholdTable(bench, n).print(ross));
          case EXAMPLES -> scenarios.printExamples();
          case SCALING -> scenarios.printScaling();
          case CROWDING -> scenarios.printCrowding();
          case STARTUP -> scenarios.printStartUp();
        }
      }
    }
    return 0;
  }
}
