package snsim.workload.reader;

import java.util.Optional;
import java.util.stream.Stream;
import snsim.workload.hocon.HoconObject;
import snsim.workload.hocon.HoconValue;
import snsim.workload.hocon.Key;
import snsim.workload.input.Names;
import snsim.workload.input.Problem;
import snsim.workload.scenario.ClassRoster;
import snsim.workload.scenario.Scenario;

/**
 * Checks the classes that a shift names against those before it. Any name can add a class, so a
 * mistyped one would otherwise be reported as a class that lacks keys, or not at all.
 */
record ShiftedClasses(Scenario before, ProblemCollector mistakes) {
  private static final String WHOLE_CLASS =
      "its `arrivals` and a `query`, a `transaction` or `steps`";

  /** Returns whether the shift's keys have no mistake of this kind. */
  boolean accept(HoconObject set) {
    int known = mistakes.problems().size();
    if (set.get("workload") instanceof HoconObject classes) {
      classes.forEach(this::check);
    }
    return mistakes.problems().size() == known;
  }

  private void check(String name, HoconValue changes) {
    Key key = Key.of("workload", name);
    Optional<String> earlier = Names.match(name, before.classNames());
    boolean present = earlier.filter(each -> !before.workloadClass(each).absent()).isPresent();
    if (present) {
      checkThinkTime(earlier.get(), changes);
    } else if (earlier.isEmpty() && changes instanceof HoconValue.Unset) {
      // Taking away a key that is not there is allowed anywhere, and saved scenarios may do so.
      String message = "there is no such class at that time, so nothing is retired; " + hint(name);
      mistakes.warn(new Problem(changes.place(), key.toString(), message));
    } else if (earlier.isEmpty() && isPart(changes)) {
      mistakes.add(
          changes.place(),
          key,
          "there is no such class at that time; to add it, give "
              + WHOLE_CLASS
              + "; "
              + hint(name));
    } else if (isPart(changes)) {
      mistakes.add(
          changes.place(),
          key,
          "an earlier shift retires this class; to bring it back, give "
              + WHOLE_CLASS
              + ", or only pause it there, with arrivals.rate = 0");
    }
  }

  private String hint(String name) {
    return Names.hint(name, ClassRoster.present(before).classNames());
  }

  private void checkThinkTime(String name, HoconValue changes) {
    if (!(changes.at(Key.of("arrivals")) instanceof HoconObject arrivals)) {
      return;
    }
    boolean closed =
        arrivals.given("terminals") != null
            || (!before.workloadClass(name).arrivals().open()
                && arrivals.given("rate") == null
                && arrivals.given("rate-per-node") == null);
    if (!closed
        && arrivals.given("think-time") instanceof HoconValue.Scalar time
        && !time.text().matches("0[ a-z]*")) {
      mistakes.add(
          time.place(),
          Key.of("workload", name, "arrivals", "think-time"),
          "only `terminals` have a think time; set them in the same shift");
    }
  }

  private static boolean isPart(HoconValue changes) {
    return changes instanceof HoconObject block
        && (block.given("arrivals") == null
            || Stream.of("query", "transaction", "steps")
                .allMatch(work -> block.given(work) == null));
  }
}
