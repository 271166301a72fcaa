package snsim.workload.reader;

import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import snsim.workload.hocon.HoconObject;
import snsim.workload.hocon.HoconValue;
import snsim.workload.hocon.Key;
import snsim.workload.input.BadInputException;
import snsim.workload.input.InputPosition;
import snsim.workload.input.Names;
import snsim.workload.input.Problem;

/** The mistakes and warnings of one reading, each kept once. */
final class ProblemCollector {
  private final Set<Problem> problems = new LinkedHashSet<>();
  private final Set<Key> keys = new HashSet<>();
  private final Set<Problem> warnings = new LinkedHashSet<>();

  void add(Problem problem) {
    problems.add(problem);
  }

  void add(InputPosition place, Key key, String message) {
    keys.add(key.folded());
    add(new Problem(place, key.toString(), message));
  }

  /** Notes a value of the wrong shape. */
  void expected(String what, HoconValue found, Key key) {
    String shape = found instanceof HoconObject ? "an object" : "a list";
    if (found instanceof HoconValue.Scalar scalar) {
      shape = Problem.quote(scalar.text());
    } else if (found instanceof HoconValue.Unset) {
      shape = "null";
    }
    add(found.place(), key, "expected " + what + ", found " + shape);
  }

  /** Notes each key of an object that is not among the known ones. */
  void unknownKeys(HoconObject block, Key key, List<String> known) {
    HoconObject unknown = block.without(known);
    unknown.forEach(
        (name, value) ->
            add(value.place(), key.child(name), "unknown key; " + Names.hint(name, known)));
  }

  void warn(Problem warning) {
    warnings.add(warning);
  }

  boolean isEmpty() {
    return problems.isEmpty();
  }

  /** Whether there is a mistake at a key or under it. */
  boolean hasMistakeAt(Key key) {
    Key folded = key.folded();
    return keys.stream().anyMatch(each -> each.startsWith(folded));
  }

  Set<Problem> problems() {
    return Collections.unmodifiableSet(problems);
  }

  Set<Problem> warnings() {
    return Collections.unmodifiableSet(warnings);
  }

  /** Refuses the input if there is any mistake, listing them in the order of their lines. */
  void refuseIfAny() {
    if (!problems.isEmpty()) {
      Comparator<Problem> bySource = Comparator.comparing(problem -> problem.place().source());
      throw new BadInputException(
          problems.stream()
              .sorted(bySource.thenComparingInt(problem -> problem.place().line()))
              .toList());
    }
  }
}
