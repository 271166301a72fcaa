package snsim.cli.terminal;

import java.io.Console;
import java.io.PrintWriter;
import java.util.Timer;
import java.util.TimerTask;
import snsim.experiment.StudyProgress;
import snsim.kernel.Time;

/**
 * Shows how far a study has come: one line redrawn in a terminal, and a line now and then in a log.
 */
public final class ProgressLine implements AutoCloseable {
  private static final long TERMINAL_MILLIS = 250;
  private static final long FIRST_LOG_MILLIS = 1000;
  private static final long LOG_MILLIS = 10_000;

  private final StudyProgress progress;
  private final PrintWriter err;
  private final boolean terminal = onTerminal();
  private final Timer timer = new Timer("snsim-progress", true);
  private final long startNanos = System.nanoTime();
  private int shown;
  private boolean closed;

  /** Starts showing the progress. */
  public ProgressLine(StudyProgress progress, PrintWriter err) {
    this.progress = progress;
    this.err = err;
    TimerTask task =
        new TimerTask() {
          @Override
          public void run() {
            try {
              show();
            } catch (OutOfMemoryError heapIsFull) {
              // The run that filled the heap reports it, in one plain message.
            }
          }
        };
    long firstMillis = terminal ? TERMINAL_MILLIS : FIRST_LOG_MILLIS;
    timer.schedule(task, firstMillis, terminal ? TERMINAL_MILLIS : LOG_MILLIS);
  }

  @Override
  public synchronized void close() {
    closed = true;
    timer.cancel();
    if (shown > 0) {
      err.print("\r" + " ".repeat(shown) + "\r");
      err.flush();
    }
  }

  static String describe(StudyProgress.ProgressSnapshot now, double wallSeconds) {
    String runs = now.runs() > 1 ? now.finished() + "/" + now.runs() + " runs, " : "";
    double done = now.fraction();
    String left =
        done > 0 ? ", " + TerminalText.clock(wallSeconds * (1 - done) / done) + " left" : "";
    String simulated = TerminalText.number(Time.seconds(now.simulatedNanos()));
    String rate = TerminalText.large(now.events() / wallSeconds);
    return "%s%%: %s%s s simulated, %s events/s%s"
        .formatted((int) (100 * done), runs, simulated, rate, left);
  }

  /**
   * JDK 22 to 24 have a console even in a pipe, and add {@code isTerminal} to tell the two apart.
   */
  @SuppressWarnings("SystemConsoleNull")
  private static boolean onTerminal() {
    Console console = System.console();
    try {
      return console != null && (Boolean) Console.class.getMethod("isTerminal").invoke(console);
    } catch (ReflectiveOperationException before22) {
      return true;
    }
  }

  private synchronized void show() {
    StudyProgress.ProgressSnapshot now = progress.snapshot();
    if (closed || now.events() == 0) {
      return;
    }
    String line = describe(now, Time.seconds(System.nanoTime() - startNanos));
    if (terminal) {
      err.print("\r" + line + " ".repeat(Math.max(0, shown - line.length())));
      shown = line.length();
    } else {
      err.println(line);
    }
    err.flush();
  }
}
