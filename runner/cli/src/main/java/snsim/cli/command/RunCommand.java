package snsim.cli.command;

import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import snsim.api.output.OutputFolder;
import snsim.api.tracing.Tracer;
import snsim.cli.terminal.SummaryPrinter;
import snsim.cli.terminal.TerminalExperiment;
import snsim.cli.terminal.TerminalText;
import snsim.cli.terminal.TraceReplayPrinter;
import snsim.cli.terminal.WarningPrinter;
import snsim.control.registry.Policies;
import snsim.experiment.ExecutionFacts;
import snsim.experiment.Experiment;
import snsim.experiment.RunStore;
import snsim.experiment.StudyOutcome;
import snsim.experiment.results.CountText;
import snsim.experiment.results.DecimalText;
import snsim.experiment.results.PointResult;
import snsim.experiment.results.Summary;
import snsim.experiment.run.RunWatcher;
import snsim.kernel.Time;
import snsim.live.LiveRun;
import snsim.live.LiveServer;
import snsim.live.SingleRun;
import snsim.live.UnservedRun;
import snsim.node.trace.TraceFilter;
import snsim.workload.reader.Study;

/** Simulates a scenario, prints its results and saves them. */
@Command(name = "run", description = "Runs a scenario, or its whole sweep.")
public final class RunCommand extends BaseCommand implements Callable<Integer> {
  private static final Path DEFAULT_PARENT = Path.of("results");

  @Mixin private ScenarioOptions scenario = new ScenarioOptions();

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "The folder for the results. Default: a new one under results/.")
  private @Nullable Path out;

  @Option(names = "--overwrite", description = "Replaces another scenario's results in --out.")
  private boolean overwrite;

  @Mixin private ExecutionOptions execution = new ExecutionOptions();
  @Mixin private ServeOptions serve = new ServeOptions();
  @Mixin private TraceOptions trace = new TraceOptions();

  @Override
  public Integer call() {
    Study study = scenario.read(stderr());
    Path folder =
        out == null ? OutputFolder.firstFree(DEFAULT_PARENT, scenario.stem(), study) : out;
    Policies policies = scenario.plugins().policies();
    TraceFilter traced = trace.filter(study);
    // The server starts first, so that a busy port is reported before earlier results are replaced.
    try (LiveServer server = serve.open(study, policies, folder, stderr());
        OutputFolder output = OutputFolder.claim(folder, study, overwrite)) {
      if (server != null) {
        return runServed(server.run(), traced, output);
      }
      RunStore store = traced.isOn() ? RunStore.NONE : output.store(study, policies);
      if (SingleRun.is(study)) {
        return runSingle(new UnservedRun(study, policies), store, traced, output);
      }
      return publish(study, execute(study, store, RunWatcher.NONE, traced, output), output);
    }
  }

  private int runSingle(UnservedRun run, RunStore store, TraceFilter traced, OutputFolder output) {
    StopOnCtrlC ctrlC = new StopOnCtrlC(run, stderr());
    // A stopped run must not be resumed as if it were whole.
    RunStore wholeRuns = store.savingUntil(ctrlC::pressed);
    return ctrlC.during(
        () -> {
          StudyOutcome outcome = execute(run.study(), wholeRuns, run, traced, output);
          return publish(run.study(), outcome, output);
        });
  }

  /**
   * Runs with a server. Nothing is saved for resuming, because a live shift makes the run differ
   * from the scenario that was given.
   */
  private int runServed(LiveRun live, TraceFilter traced, OutputFolder output) {
    RunWatcher watcher = live.watcher(output::writeScenario);
    return new StopOnCtrlC(live, stderr())
        .during(
            () -> {
              StudyOutcome outcome = execute(live.study(), RunStore.NONE, watcher, traced, output);
              int exitCode = publish(live.study(), outcome, output);
              List<PointResult> failures = outcome.summary().failures();
              live.finish(failures.isEmpty() ? null : failures.get(0).warnings().get(0));
              return exitCode;
            });
  }

  private StudyOutcome execute(
      Study study, RunStore store, RunWatcher watcher, TraceFilter traced, OutputFolder output) {
    PluginOptions plugins = scenario.plugins();
    try (Tracer tracer = new Tracer(output.path(), this::warn)) {
      return execution.withExecutor(
          Experiment.runs(study, plugins.policies()),
          plugins,
          traced.isOn() ? tracer.andThen(watcher) : watcher,
          executor -> {
            Experiment experiment = new Experiment(study, executor, store);
            return TerminalExperiment.run(
                () -> experiment.run(traced), experiment.progress(), stderr());
          });
    }
  }

  private int publish(Study study, StudyOutcome outcome, OutputFolder output) {
    Summary summary = outcome.summary();
    int failures = summary.failures().size();
    if (failures < summary.points().size()) {
      // The table is printed first, so that the user sees the answer even if the disk is full.
      new SummaryPrinter(stdout()).print(summary);
      TraceReplayPrinter.print(outcome.replayed(), stdout());
      output.writeScenario(study);
      output.write(study, outcome, scenario.plugins().policies());
      stdout().println();
      stdout().println(describe(outcome.execution()) + " Results are in " + output.path());
    }
    WarningPrinter.print(summary.points(), stderr());
    return failures == 0 ? ExitCode.DONE : ExitCode.FAILED;
  }

  private static String describe(ExecutionFacts execution) {
    int saved = execution.resumedRuns();
    String resumed = saved == 0 ? "" : ", after " + CountText.of(saved, "saved run");
    String simulated = TerminalText.number(Time.seconds(execution.total().simulatedNanos()));
    String wall = DecimalText.of(execution.wallSeconds(), 3);
    return "Simulated " + simulated + " s in " + wall + " s" + resumed + ".";
  }
}
