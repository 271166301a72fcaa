package snsim.cli.terminal;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import snsim.experiment.results.Parameter;

/** Rows of text in aligned columns, filled cell by cell. The longest row gives the headings. */
final class TextTable {
  private record TextColumn(String heading, boolean rightAligned) {}

  private final List<TextColumn> columns = new ArrayList<>();
  private final List<List<String>> rows = new ArrayList<>();

  /** Starts a row. Cells that it lacks at its end are empty. */
  TextTable row() {
    rows.add(new ArrayList<>());
    return this;
  }

  /** Adds a cell for each swept value of a point. */
  TextTable parameters(List<Parameter> parameters) {
    parameters.forEach(each -> name(each.key(), each.text()));
    return this;
  }

  TextTable name(String heading, String text) {
    return add(heading, false, text);
  }

  TextTable figure(String heading, String text) {
    return add(heading, true, text);
  }

  /** Prints the table, without the columns whose cells are all empty. */
  void print(PrintWriter out) {
    int[] widths = IntStream.range(0, columns.size()).map(this::width).toArray();
    out.println(line(columns.stream().map(TextColumn::heading).toList(), widths));
    rows.forEach(row -> out.println(line(row, widths)));
  }

  private TextTable add(String heading, boolean rightAligned, String text) {
    List<String> row = rows.get(rows.size() - 1);
    row.add(TerminalText.printable(text));
    if (row.size() > columns.size()) {
      columns.add(new TextColumn(TerminalText.printable(heading), rightAligned));
    }
    return this;
  }

  private String line(List<String> cells, int[] widths) {
    StringBuilder line = new StringBuilder();
    for (int column = 0; column < cells.size(); column++) {
      if (widths[column] > 0) {
        String cell = cells.get(column);
        String padding = " ".repeat(widths[column] - cell.length());
        line.append("  ")
            .append(columns.get(column).rightAligned ? padding + cell : cell + padding);
      }
    }
    return line.toString().stripTrailing();
  }

  private int width(int column) {
    int widest = 0;
    for (List<String> row : rows) {
      widest = Math.max(widest, column < row.size() ? row.get(column).length() : 0);
    }
    return widest == 0 ? 0 : Math.max(widest, columns.get(column).heading.length());
  }
}
