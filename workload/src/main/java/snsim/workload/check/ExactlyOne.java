package snsim.workload.check;

import java.util.ArrayList;
import java.util.List;
import snsim.workload.hocon.Key;

/** Keys of which an object must have exactly one. */
final class ExactlyOne {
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
      violations.add(
          object,
          "expected exactly one of %s, found %s"
              .formatted(
                  String.join(", ", keys), given.isEmpty() ? "none" : String.join(" and ", given)));
    }
  }
}
