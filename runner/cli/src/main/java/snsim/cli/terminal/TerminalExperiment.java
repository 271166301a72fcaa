package snsim.cli.terminal;

import java.io.PrintWriter;
import java.util.concurrent.CancellationException;
import java.util.function.Supplier;
import snsim.experiment.StudyProgress;
import snsim.experiment.results.CountText;

/** Runs experiments for someone at a terminal. */
public final class TerminalExperiment {
  private TerminalExperiment() {}

  /** Shows the progress meanwhile, and on Ctrl-C says how many finished runs were kept. */
  public static <T> T run(Supplier<T> work, StudyProgress progress, PrintWriter err) {
    try (ProgressLine line = new ProgressLine(progress, err)) {
      Thread notice = new Thread(() -> reportInterrupt(line, progress, err));
      Runtime.getRuntime().addShutdownHook(notice);
      try {
        return work.get();
      } finally {
        withdraw(notice);
      }
    }
  }

  private static void reportInterrupt(ProgressLine line, StudyProgress progress, PrintWriter err) {
    line.close();
    int finished = progress.snapshot().finished();
    String kept = " The same command resumes after " + CountText.of(finished, "finished run") + ".";
    err.println("Interrupted." + (finished == 0 ? "" : kept));
    err.flush();
  }

  private static void withdraw(Thread notice) {
    try {
      Runtime.getRuntime().removeShutdownHook(notice);
    } catch (IllegalStateException shuttingDown) {
      throw new CancellationException("the program is ending");
    }
  }
}
