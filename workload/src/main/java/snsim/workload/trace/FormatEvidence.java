package snsim.workload.trace;

import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Settles how to read an ambiguous cell, such as 1,234, from the scenario or from other cells of
 * the file. The file is searched only when such a cell turns up.
 */
final class FormatEvidence<T> {
  private final Supplier<Set<T>> search;
  private @Nullable Set<T> proven;

  /** Takes the reading that the scenario gives, if it does, and otherwise a search of the file. */
  FormatEvidence(@Nullable T given, Supplier<Set<T>> search) {
    this.search = search;
    this.proven = given == null ? null : Set.of(given);
  }

  /** Returns the one reading that is given or proven, if there is just one. */
  Optional<T> reading() {
    if (proven == null) {
      proven = search.get();
    }
    return proven.size() == 1 ? proven.stream().findAny() : Optional.empty();
  }
}
