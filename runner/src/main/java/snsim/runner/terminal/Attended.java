package snsim.runner.terminal;

import java.io.PrintWriter;
import snsim.runner.experiment.Experiment;
import snsim.runner.experiment.Outcome;

/** Runs an experiment for someone at a terminal. */
public final class Attended {
  private Attended() {}

  /** Shows the progress meanwhile, and on Ctrl-C says what was kept. */
  public static Outcome run(Experiment experiment, PrintWriter err) {
    try (ProgressLine line = new ProgressLine(experiment.progress(), err);
        Farewell farewell = new Farewell(line, experiment.progress(), err)) {
      return experiment.run();
    }
  }
}
