package snsim.cli.command;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import snsim.cli.terminal.CalibrationPrinter;
import snsim.experiment.Experiment;
import snsim.experiment.run.RunWatcher;
import snsim.studies.calibrate.Calibration;
import snsim.studies.calibrate.Fit;
import snsim.studies.calibrate.FreeSetting;
import snsim.workload.reader.Study;

/** Compares a scenario with measurements, and fits settings to them. */
@Command(
    name = "calibrate",
    description = "Fits settings to each class's measured-time, and reports the residuals.")
public final class CalibrateCommand extends BaseCommand implements Callable<Integer> {
  @Mixin private ScenarioOptions scenario = new ScenarioOptions();

  @Option(
      names = "--fit",
      paramLabel = "KEY=LOW..HIGH",
      description = "A key to fit, and its range. Repeatable. Without any, only compares.")
  private List<String> fits = new ArrayList<>();

  @Mixin private ExecutionOptions execution = new ExecutionOptions();

  @Override
  public Integer call() {
    List<FreeSetting> settings = fits.stream().map(FreeSetting::parse).toList();
    Study study = scenario.read(stderr());
    Calibration calibration = new Calibration(study, settings);
    Fit fit =
        execution.withExecutor(
            Experiment.runs(study, scenario.plugins().policies()),
            scenario.plugins(),
            RunWatcher.NONE,
            executor -> calibration.run(executor, new CalibrationPrinter(stderr())));
    CalibrationPrinter.print(fit, stdout());
    fit.warnings().forEach(this::warn);
    if (!fit.isComplete()) {
      stderr().println("error: a measured class has no simulated response time");
      return ExitCode.FAILED;
    }
    return ExitCode.DONE;
  }
}
