package snsim.workload.input;

import java.text.Normalizer;
import java.util.Collection;
import java.util.Comparator;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;

/** Compares names as people type them. */
public final class Names {
  private static final int LONGEST_COMPARED = 100;
  private static final int MOST_LISTED = 30;

  private Names() {}

  /**
   * Returns the "folded" form of a name, in which all its spellings are equal: lower case, with
   * accents encoded one way and hyphens for spaces and underscores.
   */
  public static String fold(String name) {
    String plain = isAscii(name) ? name : Normalizer.normalize(name, Normalizer.Form.NFKC);
    return plain.strip().toLowerCase(Locale.ROOT).replace('_', '-').replace(' ', '-');
  }

  /** Returns the known name that the given one stands for. */
  public static Optional<String> match(String name, Collection<String> known) {
    String folded = fold(name);
    return known.stream().filter(each -> fold(each).equals(folded)).findFirst();
  }

  /** Suggests the nearest known name. Unless that looks like a typing error, it lists all names. */
  public static String hint(String name, Collection<String> known) {
    String folded = fold(name.substring(0, Math.min(name.length(), LONGEST_COMPARED)));
    Optional<String> nearest =
        known.stream().min(Comparator.comparingInt(each -> distance(folded, fold(each))));
    if (nearest.isEmpty()) {
      return "there are none";
    }
    if (known.size() == 1
        || distance(folded, fold(nearest.get())) <= Math.max(1, folded.length() / 3)) {
      return "did you mean " + nearest.get() + "?";
    }
    String listed = known.stream().limit(MOST_LISTED).collect(Collectors.joining(", "));
    String more = known.size() > MOST_LISTED ? ", ..." : "";
    return "the nearest is " + nearest.get() + ", of " + listed + more;
  }

  /**
   * Counts the insertions, deletions, changes and swaps of neighbours that turn one into the other.
   */
  private static int distance(String a, String b) {
    int[][] cost = new int[a.length() + 1][b.length() + 1];
    for (int i = 0; i <= a.length(); i++) {
      for (int j = 0; j <= b.length(); j++) {
        if (i == 0 || j == 0) {
          cost[i][j] = i + j;
          continue;
        }
        int change = cost[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
        cost[i][j] = Math.min(change, Math.min(cost[i - 1][j], cost[i][j - 1]) + 1);
        if (i > 1
            && j > 1
            && a.charAt(i - 1) == b.charAt(j - 2)
            && a.charAt(i - 2) == b.charAt(j - 1)) {
          cost[i][j] = Math.min(cost[i][j], cost[i - 2][j - 2] + 1);
        }
      }
    }
    return cost[a.length()][b.length()];
  }

  private static boolean isAscii(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (text.charAt(i) > Byte.MAX_VALUE) {
        return false;
      }
    }
    return true;
  }
}
