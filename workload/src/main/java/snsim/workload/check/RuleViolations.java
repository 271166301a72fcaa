package snsim.workload.check;

import java.util.ArrayList;
import java.util.List;
import snsim.workload.hocon.Key;

/** Collects what rules find wrong with a scenario. The reader adds each key's file and line. */
public final class RuleViolations {
  /** What is wrong at a key. */
  public record Violation(Key key, String message) {}

  private final List<Violation> all = new ArrayList<>();

  /** Notes a mistake. The message says what was expected, with the numbers. */
  public void add(Key key, String message) {
    all.add(new Violation(key, message));
  }

  /** Returns the mistakes in the order found. */
  public List<Violation> all() {
    return List.copyOf(all);
  }
}
