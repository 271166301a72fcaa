package snsim.node.lock;

import java.util.Map;
import java.util.TreeMap;

/** A set of pages, kept as runs of consecutive ones. A scan in page order makes a single run. */
final class PageRuns {
  /** Each run's first page, and the page after its last. */
  private final TreeMap<Long, Long> runs = new TreeMap<>();

  /** Adds the pages from {@code from} up to but not including {@code to}. */
  void add(long from, long to) {
    long start = from;
    long end = to;
    Map.Entry<Long, Long> touching = runs.floorEntry(end);
    while (touching != null && touching.getValue() >= start) {
      start = Math.min(start, touching.getKey());
      end = Math.max(end, touching.getValue());
      runs.remove(touching.getKey());
      touching = runs.floorEntry(end);
    }
    runs.put(start, end);
  }

  boolean contains(long page) {
    Map.Entry<Long, Long> run = runs.floorEntry(page);
    return run != null && page < run.getValue();
  }
}
