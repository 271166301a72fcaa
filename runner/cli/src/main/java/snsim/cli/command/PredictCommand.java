package snsim.cli.command;

import java.io.IOException;
import java.util.List;
import java.util.concurrent.Callable;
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
public final class PredictCommand implements Callable<Integer> {
  @Mixin private CommandStreams streams = new CommandStreams();
  @Mixin private ScenarioOptions scenario = new ScenarioOptions();

  @Option(names = "--json", description = "Prints JSON instead of tables.")
  private boolean json;

  @Override
  public Integer call() throws IOException {
    Study study = scenario.read(streams.err());
    List<PhasePrediction> forecasts =
        PhasePrediction.of(study, new Predictor(scenario.plugins().policies(), study));
    if (json) {
      ForecastJson.of(study.name(), forecasts).writeTo(streams.out());
    } else {
      new ForecastPrinter(streams.out()).print(study.name(), forecasts);
    }
    return ExitCode.DONE;
  }
}
