package snsim.kernel;

/** The 64-bit hash behind fingerprints and the keys of random streams. */
public final class Hashing {
  private static final long GOLDEN_RATIO = 0x9e3779b97f4a7c15L;

  private Hashing() {}

  /** Folds a value into a hash. The order of values matters. */
  public static long combine(long hash, long value) {
    long mixed = (hash + GOLDEN_RATIO) ^ value;
    mixed = (mixed ^ (mixed >>> 32)) * 0xd6e8feb86659fd93L;
    mixed = (mixed ^ (mixed >>> 32)) * 0xd6e8feb86659fd93L;
    return mixed ^ (mixed >>> 32);
  }

  /**
   * Folds a pair into a running hash, at half the cost of {@link #combine}. A change to any one
   * value changes the result, but the result is well mixed only after a {@link #combine}.
   */
  public static long extend(long hash, long first, long second) {
    return (Long.rotateLeft(hash, 29) ^ (first * 0xd6e8feb86659fd93L + second)) * GOLDEN_RATIO;
  }

  /** Folds a text into a hash. */
  public static long combine(long hash, String text) {
    long result = combine(hash, text.length());
    for (int i = 0; i < text.length(); i++) {
      result = combine(result, text.charAt(i));
    }
    return result;
  }
}
