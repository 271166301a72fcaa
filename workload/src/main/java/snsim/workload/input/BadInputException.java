package snsim.workload.input;

import java.util.Collection;
import java.util.List;
import java.util.stream.Collectors;

/**
 * Refuses a user's input. The message lists the mistakes, one a line, and is fit to print as it is.
 */
public final class BadInputException extends RuntimeException {
  private static final long serialVersionUID = 1;
  private static final int MOST_SHOWN = 100;

  private final transient List<Problem> problems;

  /** Refuses input for the given reasons. */
  public BadInputException(Collection<Problem> problems) {
    super(describe(problems));
    this.problems = List.copyOf(problems);
  }

  /** Refuses input for one reason that concerns no key. */
  public BadInputException(InputPosition place, String message) {
    this(List.of(new Problem(place, "", message)));
  }

  /** Refuses what has no place in a file, such as an option. The message names it and the cause. */
  public BadInputException(String message) {
    super(message);
    this.problems = List.of();
  }

  /** Returns every mistake that has a place. */
  public List<Problem> problems() {
    return problems;
  }

  private static String describe(Collection<Problem> problems) {
    String shown =
        problems.stream()
            .limit(MOST_SHOWN)
            .map(Problem::toString)
            .collect(Collectors.joining("\n"));
    int more = problems.size() - MOST_SHOWN;
    return more > 0 ? shown + "\nand " + more + " more" : shown;
  }
}
