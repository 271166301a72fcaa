package snsim.cli.command;

import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import snsim.api.output.ForecastJson;
import snsim.cli.terminal.ForecastPrinter;
import snsim.predict.PhasePrediction;
import snsim.predict.Predictor;
import snsim.workload.reader.Study;

/** Solves a scenario as a queueing network. */
@Command(name = "predict", description = "Gives analytical estimates, with no simulation.")
public final class PredictCommand extends BaseCommand implements Runnable {
  @Mixin private ScenarioOptions scenario = new ScenarioOptions();

  @Option(names = "--json", description = "Prints JSON instead of tables.")
  private boolean json;

  @Override
  public void run() {
    Study study = scenario.read(stderr());
    List<PhasePrediction> forecasts =
        PhasePrediction.of(study, new Predictor(scenario.plugins().policies(), study));
    if (json) {
      stdout().print(ForecastJson.of(study.name(), forecasts).indented());
    } else {
      new ForecastPrinter(stdout()).print(study.name(), forecasts);
    }
  }
}
