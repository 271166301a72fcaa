package snsim.api.tracing;

import java.util.HashMap;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;

/**
 * Keeps the marks of one thread from piling up. Perfetto nests the marks of one instant in each
 * other, and drops those deeper than 512, or 255 in older versions. A query that starts on 600
 * nodes sends 600 messages at one instant, so the marks beyond a few move on by a nanosecond.
 */
final class MarkTimes {
  static final int MOST_AT_AN_INSTANT = 16;

  /** For each instant that can still get marks, how many each thread has. */
  private final NavigableMap<Long, Map<Integer, Integer>> marks = new TreeMap<>();

  /** Returns the first instant, from the given one on, at which a thread has room for a mark. */
  long take(int thread, long nanos) {
    long instant = nanos;
    while (marks.computeIfAbsent(instant, unused -> new HashMap<>()).merge(thread, 1, Integer::sum)
        > MOST_AT_AN_INSTANT) {
      instant++;
    }
    return instant;
  }

  /** Forgets the instants before the given one, which get no more marks. */
  void forgetBefore(long nanos) {
    marks.headMap(nanos).clear();
  }
}
