package snsim.experiment;

import java.util.HashMap;
import java.util.Map;
import snsim.experiment.run.RunProgress;

/** How far all the runs of a study have come. Any thread may update and read it. */
public final class StudyProgress {
  private final Map<Object, RunProgress> running = new HashMap<>();
  private int runs;
  private int finished;
  private int resumed;
  private long finishedNanos;
  private long finishedEvents;

  /**
   * The state at one moment.
   *
   * @param finished runs that have ended, the resumed ones among them
   * @param resumed runs whose results were saved earlier
   * @param fraction of the work that is not resumed, from 0 to 1
   */
  public record ProgressSnapshot(
      int runs, int finished, int resumed, double fraction, long simulatedNanos, long events) {}

  /** Returns the present state. */
  public synchronized ProgressSnapshot snapshot() {
    double done = finished - resumed;
    long nanos = finishedNanos;
    long events = finishedEvents;
    for (RunProgress run : running.values()) {
      done += (double) run.nowNanos() / Math.max(1, run.endNanos());
      nanos += run.nowNanos();
      events += run.events();
    }
    return new ProgressSnapshot(
        runs, finished, resumed, done / Math.max(1, runs - resumed), nanos, events);
  }

  synchronized void expect(int more) {
    runs += more;
  }

  synchronized void resumed() {
    resumed++;
    finished++;
  }

  /** Counts a resumed run as unfinished again, because its saved result proved to be damaged. */
  synchronized void repeatResumed() {
    resumed--;
    finished--;
  }

  synchronized void update(Object run, RunProgress progress) {
    running.put(run, progress);
  }

  synchronized void finished(Object run) {
    RunProgress last = running.remove(run);
    finished++;
    if (last != null) {
      finishedNanos += last.nowNanos();
      finishedEvents += last.events();
    }
  }
}
