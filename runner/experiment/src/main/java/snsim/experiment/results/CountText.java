package snsim.experiment.results;

import java.util.Locale;

/** Writes whole numbers for people, alike in every locale. */
public final class CountText {
  private CountText() {}

  /** Writes a number with its thousands set apart. */
  public static String of(long count) {
    return String.format(Locale.ROOT, "%,d", count);
  }

  /** Writes a number with its noun, as in {@code 1 run} or {@code 3 runs}. */
  public static String of(long count, String noun) {
    return of(count) + " " + noun + (count == 1 ? "" : noun.endsWith("s") ? "es" : "s");
  }
}
