package snsim.cli.terminal;

import java.io.PrintWriter;
import java.util.concurrent.CancellationException;
import snsim.experiment.StudyProgress;
import snsim.experiment.results.CountText;

/** Says what was kept, if Ctrl-C ends the JVM while a study runs. */
final class InterruptNotice implements AutoCloseable {
  private final Thread hook;

  /** Stands ready to speak in place of the progress line. */
  InterruptNotice(ProgressLine line, StudyProgress progress, PrintWriter err) {
    hook =
        new Thread(
            () -> {
              line.close();
              int finished = progress.snapshot().finished();
              err.println(
                  "Interrupted."
                      + (finished == 0
                          ? ""
                          : " The same command resumes after "
                              + CountText.of(finished, "finished run")
                              + "."));
              err.flush();
            });
    Runtime.getRuntime().addShutdownHook(hook);
  }

  @Override
  public void close() {
    try {
      Runtime.getRuntime().removeShutdownHook(hook);
    } catch (IllegalStateException shuttingDown) {
      throw new CancellationException("the program is ending");
    }
  }
}
