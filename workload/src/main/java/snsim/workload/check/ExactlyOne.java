package snsim.workload.check;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import snsim.workload.hocon.Key;

/** Keys of which an object must have exactly one. */
public final class ExactlyOne {
  private final List<String> keys = new ArrayList<>();
  private final List<String> given = new ArrayList<>();

  ExactlyOne of(String key, boolean isGiven) {
    keys.add(key);
    if (isGiven) {
      given.add(key);
    }
    return this;
  }

  void check(Key object, RuleViolations violations) {
    if (given.size() != 1) {
      violations.add(object, message(keys, given));
    }
  }

  /** Returns the complaint about an object that has none of the keys, or several. */
  public static String message(Collection<String> keys, List<String> given) {
    String found = given.isEmpty() ? "none" : String.join(" and ", given);
    return "expected exactly one of " + String.join(", ", keys) + ", found " + found;
  }
}
