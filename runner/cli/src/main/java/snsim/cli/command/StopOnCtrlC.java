package snsim.cli.command;

import java.io.PrintWriter;
import java.util.function.IntSupplier;
import snsim.cluster.CtrlC;
import snsim.kernel.Time;
import snsim.live.SingleRun;

/**
 * Lets the first Ctrl-C stop a single run with its results so far. A second one ends the program at
 * once, and so does the first if the run has not started.
 */
final class StopOnCtrlC {
  /** Wrappers such as {@code timeout} pass one signal on twice. */
  private static final long ECHO_NANOS = 100 * Time.MILLISECOND;

  private final SingleRun run;
  private final PrintWriter err;
  private volatile boolean pressed;
  private long pressedNanos;

  StopOnCtrlC(SingleRun run, PrintWriter err) {
    this.run = run;
    this.err = err;
  }

  /** Carries out the run and writes its results, and returns the exit code. */
  int during(IntSupplier work) {
    try (CtrlC unused = CtrlC.runs(this::onCtrlC)) {
      int exitCode = work.getAsInt();
      return pressed && exitCode == ExitCode.DONE ? ExitCode.INTERRUPTED : exitCode;
    }
  }

  boolean pressed() {
    return pressed;
  }

  private synchronized void onCtrlC() {
    if (!pressed) {
      pressed = true;
      pressedNanos = System.nanoTime();
      if (run.requestStop()) {
        err.println();
        err.println("Stopping, and keeping the results so far. Another Ctrl-C ends at once.");
        err.flush();
        return;
      }
    } else if (System.nanoTime() - pressedNanos < ECHO_NANOS) {
      return;
    }
    System.exit(ExitCode.INTERRUPTED);
  }
}
