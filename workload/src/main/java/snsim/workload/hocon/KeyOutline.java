package snsim.workload.hocon;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import snsim.workload.input.BadInputException;
import snsim.workload.input.InputPosition;
import snsim.workload.input.Problem;

/**
 * What the HOCON parser does not keep: the order and line of every key, and the keys given twice.
 * The outline is made before parsing, so that input which would overwhelm the parser can be
 * refused.
 */
final class KeyOutline {
  /** The most keys and list elements. */
  static final int MOST_ENTRIES = 100_000;

  /**
   * One mention of a key, or of a list's element, in the text.
   *
   * @param key {@linkplain Key#folded folded}, so that its spelling does not matter
   * @param text the value's text; empty for an object, and "[...]" for a list
   * @param references the folded paths that the value substitutes
   */
  record WrittenKey(Key key, int order, InputPosition place, String text, List<Key> references) {}

  private final List<WrittenKey> entries = new ArrayList<>();
  private final Map<Key, WrittenKey> byKey = new HashMap<>();
  private final Map<Key, Integer> orderAsSpelled = new HashMap<>();
  private final Map<String, WrittenKey> assigned = new HashMap<>();
  private final Consumer<Problem> warnings;
  private long characters;

  KeyOutline(Consumer<Problem> warnings) {
    this.warnings = warnings;
  }

  List<WrittenKey> entries() {
    return entries;
  }

  /** Returns where a key got its value: its last assignment, or an object's first mention. */
  @Nullable WrittenKey find(Key key) {
    return byKey.get(key.folded());
  }

  /** Returns when a key got its value under exactly this spelling; last if it was never written. */
  int orderOf(Key key) {
    return orderAsSpelled.getOrDefault(key, Integer.MAX_VALUE);
  }

  /** Counts a file towards the limit on size. Even an empty one counts, which limits includes. */
  void countFile(HoconSource source) {
    characters += Math.max(source.text().length(), HoconSource.MOST_BYTES / 1000);
    if (characters > HoconSource.MOST_BYTES) {
      throw new BadInputException(
          source.place(),
          "the scenario, with what it includes, is larger than the limit of %s MiB"
              .formatted(HoconSource.MOST_BYTES >> 20));
    }
  }

  /** Notes an object, written with braces or as the start of a dotted key. */
  void object(Key key, InputPosition place) {
    Key folded = key.folded();
    orderAsSpelled.putIfAbsent(key, entries.size());
    if (!byKey.containsKey(folded)) {
      byKey.put(folded, add(folded, place, "", List.of()));
    }
  }

  /** Notes a value that replaces any earlier one, and warns if both are in one file. */
  void assign(Key key, InputPosition place, String text, List<Key> references) {
    Key folded = key.folded();
    WrittenKey entry = add(folded, place, text, references);
    byKey.put(folded, entry);
    orderAsSpelled.put(key, entry.order());
    WrittenKey earlier = assigned.put(place.source() + '\n' + folded, entry);
    boolean inList =
        key.parts().stream()
            .anyMatch(part -> !part.isEmpty() && part.chars().allMatch(Character::isDigit));
    boolean replacedList =
        inList && earlier != null && earlier.order() < enclosingListOrder(folded);
    if (earlier != null && !replacedList && !references.contains(folded)) {
      warn(
          place,
          key,
          "given twice: %s on line %s, and %s here, which is used"
              .formatted(earlier.text(), earlier.place().line(), text));
    }
  }

  void warn(InputPosition place, Key key, String message) {
    warnings.accept(new Problem(place, key.toString(), message));
  }

  /** Returns when the latest of the lists around a key was opened. */
  private int enclosingListOrder(Key key) {
    int latest = -1;
    for (int length = 1; length < key.parts().size(); length++) {
      WrittenKey entry = byKey.get(key.first(length));
      latest = entry == null || entry.text().isEmpty() ? latest : Math.max(latest, entry.order());
    }
    return latest;
  }

  private WrittenKey add(Key folded, InputPosition place, String text, List<Key> references) {
    if (entries.size() >= MOST_ENTRIES) {
      throw new BadInputException(
          place, "more keys and list elements than the limit of " + MOST_ENTRIES);
    }
    WrittenKey entry = new WrittenKey(folded, entries.size(), place, text, references);
    entries.add(entry);
    return entry;
  }
}
