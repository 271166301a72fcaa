package snsim.cli.terminal;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Rows of text in aligned columns. The first few columns are names, and the rest are figures. */
public final class TextTable {
  private final int nameColumns;
  private final List<List<String>> rows = new ArrayList<>();

  /** Starts a table with its header. */
  public TextTable(int nameColumns, List<String> header) {
    this.nameColumns = nameColumns;
    rows.add(header);
  }

  /** Adds a row. Cells that it lacks at its end are empty. */
  public void add(List<String> cells) {
    Stream<String> padded = Stream.concat(cells.stream(), Stream.generate(() -> ""));
    rows.add(padded.limit(rows.get(0).size()).map(TerminalText::printable).toList());
  }

  /** Prints the table, without the columns whose cells are all empty. */
  public void print(PrintWriter out) {
    int[] widths = IntStream.range(0, rows.get(0).size()).map(this::width).toArray();
    for (List<String> row : rows) {
      StringBuilder line = new StringBuilder();
      for (int column = 0; column < widths.length; column++) {
        if (widths[column] > 0) {
          String padding = " ".repeat(widths[column] - row.get(column).length());
          line.append("  ")
              .append(column < nameColumns ? row.get(column) + padding : padding + row.get(column));
        }
      }
      out.println(line.toString().stripTrailing());
    }
  }

  private int width(int column) {
    if (rows.stream().skip(1).allMatch(row -> row.get(column).isEmpty())) {
      return 0;
    }
    return rows.stream().mapToInt(row -> row.get(column).length()).max().orElse(0);
  }
}
