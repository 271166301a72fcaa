package snsim.benchmarks;

import java.util.Arrays;
import java.util.Locale;
import java.util.stream.Collectors;

/** Prints a Markdown table row by row, as the measurements come in. */
final class MarkdownTable {
  MarkdownTable(String... headings) {
    System.out.println();
    row((Object[]) headings);
    System.out.println("|---".repeat(headings.length) + "|");
  }

  /** Starts a table under a paragraph that says how it is measured. */
  static MarkdownTable captioned(String caption, String... headings) {
    System.out.println();
    System.out.println(caption);
    return new MarkdownTable(headings);
  }

  void row(Object... cells) {
    System.out.println(
        Arrays.stream(cells)
            .map(MarkdownTable::text)
            .collect(Collectors.joining(" | ", "| ", " |")));
  }

  private static String text(Object cell) {
    return cell instanceof Double number
        ? String.format(Locale.ROOT, number < 10 ? "%.2f" : "%.1f", number)
        : cell.toString();
  }
}
