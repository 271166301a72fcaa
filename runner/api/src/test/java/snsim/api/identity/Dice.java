package snsim.api.identity;

import java.util.Random;
import java.util.function.Supplier;

/** The random choices of which a generated scenario is made. */
final class Dice {
  private final Random random;

  Dice(long seed) {
    // Neighbouring seeds give Random like first draws.
    random = new Random(new Random(seed).nextLong() ^ (seed * 0x9e3779b97f4a7c15L));
  }

  /** Returns a whole number, both ends included. */
  int between(int least, int most) {
    return least + random.nextInt(most - least + 1);
  }

  boolean oneIn(int times) {
    return random.nextInt(times) == 0;
  }

  /** Returns one of the words of a text. */
  String pick(String words) {
    String[] choices = words.split(" ");
    return choices[random.nextInt(choices.length)];
  }

  /** Returns a line that sets a key to one of the words. */
  String set(String key, String words) {
    return key + " = " + pick(words) + "\n";
  }

  /** Returns such a line half of the time, and otherwise leaves the key to its default. */
  String maybe(String key, String words) {
    return sometimes(2, () -> set(key, words));
  }

  /** Returns such a line one time in five. */
  String rarely(String key, String words) {
    return sometimes(5, () -> set(key, words));
  }

  String sometimes(int oneInTimes, Supplier<String> text) {
    return oneIn(oneInTimes) ? text.get() : "";
  }

  static String block(String key, String... lines) {
    return key + " {\n" + String.join("", lines) + "}\n";
  }
}
