package snsim.workload.trace;

import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Which of two readings a file's values prove, such as a decimal point or comma. Asked only in
 * doubt.
 */
final class FormatEvidence<T> {
  private final Supplier<Set<T>> survey;
  private @Nullable Set<T> proven;

  /** Takes the reading that the scenario gives, if it does, and otherwise a search of the file. */
  FormatEvidence(@Nullable T given, Supplier<Set<T>> survey) {
    this.survey = survey;
    this.proven = given == null ? null : Set.of(given);
  }

  /** Returns the one reading that is given or proven, if there is just one. */
  Optional<T> reading() {
    if (proven == null) {
      proven = survey.get();
    }
    return proven.size() == 1 ? proven.stream().findAny() : Optional.empty();
  }
}
