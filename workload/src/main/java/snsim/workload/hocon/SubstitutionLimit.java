package snsim.workload.hocon;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import snsim.workload.input.BadInputException;

/** Refuses substitutions that would multiply a small file into a huge one, before they are made. */
final class SubstitutionLimit {
  private static final int MOST_SUBSTITUTING = 500;

  /** The size that each entry adds, apart from the length of its text. */
  private static final int ENTRY_SIZE = 16;

  private final List<KeyOutline.WrittenKey> entries;
  private final Map<Integer, Long> sizes = new HashMap<>();

  private SubstitutionLimit(List<KeyOutline.WrittenKey> entries) {
    this.entries = entries;
  }

  static void check(KeyOutline outline) {
    SubstitutionLimit expansion = new SubstitutionLimit(outline.entries());
    List<KeyOutline.WrittenKey> substituting =
        outline.entries().stream().filter(entry -> !entry.references().isEmpty()).toList();
    if (substituting.stream().mapToLong(entry -> entry.references().size()).sum()
        > MOST_SUBSTITUTING) {
      throw new BadInputException(
          substituting.get(0).place(), "more substitutions than the limit of " + MOST_SUBSTITUTING);
    }
    long total = 0;
    for (KeyOutline.WrittenKey entry : substituting) {
      total += expansion.sizeOf(entry);
      if (total > HoconSource.MOST_BYTES) {
        throw new BadInputException(
            entry.place(),
            "substitutions would make the scenario larger than the limit of %s MiB"
                .formatted(HoconSource.MOST_BYTES >> 20));
      }
    }
  }

  /** Estimates an entry's expanded size. A cycle counts for nothing: the parser refuses it. */
  private long sizeOf(KeyOutline.WrittenKey entry) {
    long size = ENTRY_SIZE + (long) entry.text().length();
    if (entry.references().isEmpty()) {
      return size;
    }
    Long known = sizes.putIfAbsent(entry.order(), 0L);
    if (known != null) {
      return known;
    }
    for (Key reference : entry.references()) {
      size += sizeOf(reference, entry);
    }
    size = Math.min(size, HoconSource.MOST_BYTES + 1L);
    sizes.put(entry.order(), size);
    return size;
  }

  private long sizeOf(Key reference, KeyOutline.WrittenKey user) {
    // In a = ${a}x, the substitution is the key's latest value, which includes the earlier ones.
    boolean own = reference.equals(user.key());
    long latest = 0;
    long others = 0;
    for (KeyOutline.WrittenKey entry : own ? entries.subList(0, user.order()) : entries) {
      if (entry.key().equals(reference)) {
        latest = Math.max(latest, sizeOf(entry));
      } else if (entry.key().startsWith(reference)
          || (!entry.references().isEmpty() && reference.startsWith(entry.key()))) {
        others += sizeOf(entry);
      }
    }
    return latest + others;
  }
}
