package snsim.cli.terminal;

import java.io.PrintWriter;
import java.util.function.Supplier;
import snsim.experiment.StudyProgress;

/** Runs experiments for someone at a terminal. */
public final class TerminalExperiment {
  private TerminalExperiment() {}

  /** Shows the progress meanwhile, and on Ctrl-C says what was kept. */
  public static <T> T run(Supplier<T> work, StudyProgress progress, PrintWriter err) {
    try (ProgressLine line = new ProgressLine(progress, err);
        InterruptNotice farewell = new InterruptNotice(line, progress, err)) {
      return work.get();
    }
  }
}
