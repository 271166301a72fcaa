package snsim.node.path;

import java.util.ArrayList;
import java.util.List;
import snsim.kernel.Node;

/** The timers of one query's parts on one node. */
public final class QueryTimers {
  private final Node node;
  private final long originNanos;
  private final List<LapTimer> timers = new ArrayList<>();

  /** Starts now, with no timer. */
  public QueryTimers(Node node) {
    this.node = node;
    originNanos = node.now();
  }

  /** Adds the timer of one more part of an operator. */
  public LapTimer add(int operator) {
    LapTimer timer = new LapTimer(operator, node.id(), originNanos);
    timers.add(timer);
    return timer;
  }

  /** Returns all laps so far. */
  public List<Lap> laps() {
    List<Lap> laps = new ArrayList<>(timers.size());
    timers.forEach(timer -> timer.collect(node.now(), laps));
    return laps;
  }

  /** Returns the ids of the operators that are at work now. */
  public List<Integer> atWork() {
    return timers.stream().filter(LapTimer::isRunning).map(LapTimer::operator).distinct().toList();
  }
}
