package snsim.node.path;

import java.util.ArrayList;
import java.util.List;
import snsim.node.meter.Awaited;
import snsim.node.meter.Stopwatch;

/**
 * Times one part of a query on one node. Short pauses stay within a {@link Lap}. A pause of more
 * than a quarter of the time so far begins a new one, so a part has few laps however long it runs.
 */
public final class LapTimer {
  private static final int LONG_PAUSE = 4;

  private final int operator;
  private final int node;
  private final long originNanos;
  private final Stopwatch watch = new Stopwatch();
  private List<Lap> done = List.of();
  private long from = -1;
  private long to;
  private boolean running;

  /** Creates a timer that stands still. The origin is when the query began on the node. */
  public LapTimer(int operator, int node, long originNanos) {
    this.operator = operator;
    this.node = node;
    this.originNanos = originNanos;
  }

  /** Returns the stopwatch, for the owner of the part's work. */
  public Stopwatch watch() {
    return watch;
  }

  /** Returns the operator's id. */
  public int operator() {
    return operator;
  }

  /** Whether the part is at work now. */
  public boolean isRunning() {
    return running;
  }

  /** Goes on at a resource, from a time that may lie in the past. A running timer is left alone. */
  public void resume(Awaited what, long atNanos) {
    if (running) {
      return;
    }
    long at = Math.max(atNanos, to);
    if (from >= 0 && at - to > (at - originNanos) / LONG_PAUSE) {
      List<Lap> laps = new ArrayList<>();
      collect(to, laps);
      done = laps;
      watch.clear();
      from = -1;
    }
    from = from < 0 ? at : from;
    running = true;
    watch.enter(what, at);
  }

  /** Notes that the part has nothing to do, or waits for another operator. */
  public void pause(long now) {
    if (running) {
      running = false;
      to = now;
      watch.stop(now);
    }
  }

  /** Adds the laps so far to a list. */
  public void collect(long now, List<Lap> laps) {
    laps.addAll(done);
    long end = running ? now : to;
    if (from >= 0 && end > from) {
      laps.add(new Lap(operator, node, from, end, watch.read(end)));
    }
  }
}
