package snsim.workload.input;

/**
 * A mistake in the input, or a warning about it.
 *
 * @param key the key or column concerned; empty if there is none
 */
public record Problem(InputPosition place, String key, String message) {
  private static final int LONGEST_QUOTE = 60;

  /** Quotes the user's text for a message: on one line, and cut short if it is long. */
  public static String quote(String text) {
    String shown = text.length() > LONGEST_QUOTE ? text.substring(0, LONGEST_QUOTE) + "..." : text;
    return '"' + shown.replaceAll("\\p{Cntrl}", " ") + '"';
  }

  @Override
  public String toString() {
    return place + ": " + (key.isEmpty() ? "" : key + ": ") + message;
  }
}
