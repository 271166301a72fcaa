package snsim.cli.command;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import snsim.cli.terminal.TerminalExperiment;
import snsim.cli.terminal.VerdictPrinter;
import snsim.experiment.Experiment;
import snsim.experiment.RunStore;
import snsim.experiment.StudyOutcome;
import snsim.experiment.StudyProgress;
import snsim.experiment.results.CountText;
import snsim.experiment.run.RunExecutor;
import snsim.experiment.run.RunWatcher;
import snsim.studies.reproduce.ReproducedStudy;
import snsim.studies.reproduce.Reproduction;
import snsim.studies.reproduce.ReproductionFolder;
import snsim.studies.reproduce.study.PublishedStudy;
import snsim.studies.reproduce.study.StudySelection;
import snsim.workload.reader.Study;

/** Runs published studies, prints a verdict on each finding, and saves them with a report. */
@Command(name = "reproduce", description = "Runs published studies and tests their findings.")
public final class ReproduceCommand extends BaseCommand implements Callable<Integer> {

  @Parameters(
      paramLabel = "STUDY",
      description = "A study such as rahm-1995, or a finding such as R3. Default: all.")
  private List<String> names = new ArrayList<>();

  @Option(names = "--quick", description = "Uses fewer points and shorter runs.")
  private boolean quick;

  @Option(
      names = "--assumptions",
      description = "Also judges the findings with each doubtful assumption halved and doubled.")
  private boolean assumptions;

  @Option(
      names = "--set",
      paramLabel = "KEY=VALUE",
      description = "Sets a key in every experiment. Repeatable.")
  private List<String> sets = new ArrayList<>();

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "The folder for the results. Default: results/reproduce.")
  private Path out = Path.of("results", "reproduce");

  @Mixin private PluginOptions plugins = new PluginOptions();
  @Mixin private ExecutionOptions execution = new ExecutionOptions();

  @Override
  public Integer call() {
    List<PublishedStudy> studies = StudySelection.of(names);
    try (ReproductionFolder folder = new ReproductionFolder(out)) {
      RunStore store = folder.store(plugins.policies());
      List<ReproducedStudy> reproduced =
          execution.withExecutor(
              Integer.MAX_VALUE, plugins, RunWatcher.NONE, each -> reproduce(studies, each, store));
      String changes = sets.isEmpty() ? "" : ", with " + String.join(", ", sets);
      folder.write(reproduced, (quick ? "Quick set" : "Full set") + changes);
      stdout().println(ReproducedStudy.score(reproduced) + " Results are in " + out);
    }
    return ExitCode.DONE;
  }

  private List<ReproducedStudy> reproduce(
      List<PublishedStudy> studies, RunExecutor executor, RunStore store) {
    Reproduction reproduction =
        new Reproduction(
            plugins.policies(), quick, sets, trials -> simulate(trials, executor, store));
    List<ReproducedStudy> reproduced = new ArrayList<>();
    for (PublishedStudy study : studies) {
      ReproducedStudy result = reproduction.run(study, assumptions);
      new VerdictPrinter(stdout()).print(result);
      reproduced.add(result);
    }
    return reproduced;
  }

  private List<StudyOutcome> simulate(List<Study> studies, RunExecutor executor, RunStore store) {
    for (Study study : studies) {
      String points = CountText.of(study.points().size(), "point");
      stderr().println("Running " + study.name() + ", " + points);
    }
    StudyProgress progress = new StudyProgress();
    return TerminalExperiment.run(
        () -> Experiment.runAll(studies, executor, store, progress), progress, stderr());
  }
}
