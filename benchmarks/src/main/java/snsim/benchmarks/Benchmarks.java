package snsim.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** The command behind {@code benchmarks/run}. */
@Command(
    name = "benchmarks/run",
    description = {
      "Measures snsim and its peers, and prints Markdown tables.",
      "A ratio is the median of the rounds' ratios, with their range."
    },
    footer = {
      "%nTables:",
      "  phold      snsim against other simulators",
      "  baseline   one thread against another build; needs --baseline",
      "  examples   two threads against one, and the default against both",
      "  workers    one run split over two workers, against one thread",
      "  sweep      a sweep on two workers, against two jobs in one JVM",
      "  scaling    the time of an event with ten times the nodes",
      "  growth     the same with more terminals, a longer run, and 4,096 nodes",
      "  crowding   more partitions than free cores",
      "  serving    a run that is served and polled, against one that is not",
      "  startup    how long short commands take"
    },
    mixinStandardHelpOptions = true)
@SuppressWarnings("NullAway.Init") // picocli sets the fields
public final class Benchmarks implements Callable<Integer> {
  private enum Section {
    PHOLD,
    BASELINE,
    EXAMPLES,
    WORKERS,
    SWEEP,
    SCALING,
    GROWTH,
    CROWDING,
    SERVING,
    STARTUP
  }

  @Spec private CommandSpec command;

  @Option(names = "--snsim", hidden = true)
  private Path snsim = Path.of("snsim");

  @Option(names = "--baseline", paramLabel = "PATH", description = "Another build's bin/snsim.")
  private @Nullable Path baseline;

  @Option(names = "--ross", paramLabel = "PATH", description = "ROSS's phold binary.")
  private @Nullable Path ross;

  @Option(names = "--repeats", paramLabel = "N", description = "Take N rounds of runs (3).")
  private int repeats = 3;

  @Option(
      names = "--length",
      paramLabel = "FACTOR",
      description = "Multiply every run's length (1). Use 0.02 to see that the tables work.")
  private double length = 1;

  @Parameters(paramLabel = "TABLE", description = "The tables to print; default all.")
  private @Nullable List<Section> sections;

  /** Runs the benchmarks that the arguments ask for. */
  public static void main(String[] args) {
    CommandLine command = new CommandLine(new Benchmarks());
    System.exit(command.setCaseInsensitiveEnumValuesAllowed(true).execute(args));
  }

  @Override
  public Integer call() throws IOException {
    require(repeats >= 1, "--repeats must be at least 1");
    require(length > 0 && length <= 1000, "--length must be more than 0, and at most 1000");
    requireProgram("--baseline", baseline);
    requireProgram("--ross", ross);
    require(
        baseline != null || sections == null || !sections.contains(Section.BASELINE),
        "the table `baseline` needs --baseline PATH");
    try (ProcessRunner runner = new ProcessRunner(snsim)) {
      for (Section section : sections == null ? List.of(Section.values()) : sections) {
        print(section, runner);
      }
    }
    return 0;
  }

  private void print(Section section, ProcessRunner runner) throws IOException {
    Turns turns = new Turns(repeats);
    BenchScenarios scenarios = new BenchScenarios(length);
    ExampleTables examples = new ExampleTables(runner, turns, scenarios);
    switch (section) {
      case PHOLD ->
          List.of(128, 16_384).forEach(n -> new PholdTable(runner, turns, length, n).print(ross));
      case BASELINE -> {
        if (baseline != null) {
          try (ProcessRunner other = new ProcessRunner(baseline)) {
            examples.printBaseline(other);
          }
        }
      }
      case EXAMPLES -> examples.printThreads();
      case WORKERS -> new WorkerTables(runner, turns, scenarios).printSplitRuns();
      case SWEEP -> new WorkerTables(runner, turns, scenarios).printSweep();
      case SCALING -> new ScalingTables(runner, turns, scenarios).printNodes();
      case GROWTH -> new ScalingTables(runner, turns, scenarios).printGrowth();
      case CROWDING -> examples.printCrowding();
      case SERVING -> new ServingTable(runner, turns, scenarios).print();
      case STARTUP -> examples.printStartUp();
    }
  }

  private void requireProgram(String option, @Nullable Path path) {
    require(
        path == null || (Files.isRegularFile(path) && Files.isExecutable(path)),
        option + " " + path + ": there is no such program");
  }

  private void require(boolean holds, String problem) {
    if (!holds) {
      throw new ParameterException(command.commandLine(), problem);
    }
  }
}
