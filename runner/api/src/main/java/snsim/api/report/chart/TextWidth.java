package snsim.api.report.chart;

import java.util.stream.Stream;

/** Estimates the width of text, on the wide side, so that a layout needs no installed font. */
final class TextWidth {
  static final double SIZE = 12;

  private static final int FIRST_WIDE_SCRIPT = 0x2E80;

  private TextWidth() {}

  static double width(String text) {
    double width = 0;
    for (int i = 0; i < text.length(); i++) {
      width += width(text.charAt(i));
    }
    return width;
  }

  static double widest(Stream<String> texts) {
    return texts.mapToDouble(TextWidth::width).max().orElse(0);
  }

  private static double width(char character) {
    if (character >= FIRST_WIDE_SCRIPT || "mwMW%@…".indexOf(character) >= 0) {
      return SIZE;
    }
    if (" .,:;'|!ijlft()-/".indexOf(character) >= 0) {
      return 0.37 * SIZE;
    }
    return (Character.isUpperCase(character) ? 0.74 : 0.62) * SIZE;
  }

  /** Shortens text in the middle, because the names in a sweep tend to differ at their ends. */
  static String fit(String text, double pixels) {
    if (width(text) <= pixels) {
      return text;
    }
    double half = (pixels - SIZE) / 2;
    int head = 0;
    while (width(text.substring(0, text.offsetByCodePoints(head, 1))) <= half) {
      head = text.offsetByCodePoints(head, 1);
    }
    int tail = text.length();
    while (width(text.substring(text.offsetByCodePoints(tail, -1))) <= half) {
      tail = text.offsetByCodePoints(tail, -1);
    }
    return text.substring(0, head) + "…" + text.substring(tail);
  }
}
