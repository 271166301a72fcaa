package snsim.workload.trace;

import static java.util.Objects.requireNonNullElse;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import snsim.workload.input.BadInputException;
import snsim.workload.input.InputPosition;
import snsim.workload.scenario.TraceFile;

/**
 * Finds the layout of a file whose columns the scenario gives only by number, so that no name shows
 * where the header is, or whether there is one.
 *
 * @param lines the file's first lines, each split at the delimiter
 * @param timeColumn from 0
 */
record NumberedColumns(char delimiter, List<List<String>> lines, int timeColumn) {
  /** Takes the delimiter with which most lines have a time in the time column. */
  static NumberedColumns of(List<String> lines, TraceFile source) {
    int time = Math.max(0, TraceHeader.numberOf(source.timeColumn()) - 1);
    // The comma is last, because it may be a decimal one. Among equals, max keeps the first.
    List<NumberedColumns> layouts =
        Stream.of('\t', ';', '|', ',')
            .map(
                delimiter ->
                    new NumberedColumns(
                        delimiter,
                        lines.stream().map(line -> TraceHeader.cells(line, delimiter)).toList(),
                        time))
            .filter(layout -> layout.delimiter() == ',' || layout.usualWidth() > 1)
            .toList();
    return Collections.max(
        layouts,
        Comparator.comparingLong(each -> each.lines().stream().filter(each::hasTime).count()));
  }

  /** Returns the header, or else one that stands for it just above the first row. */
  TraceHeader header(TraceFile source, List<String> wanted, InputPosition place) {
    int width = usualWidth();
    boolean mayHaveHeader = requireNonNullElse(source.header(), true);
    int first = firstRow(width, mayHaveHeader);
    for (int above = first - 1; above >= 0; above--) {
      if (lines.get(above).size() >= width && !isBlank(lines.get(above))) {
        return new TraceHeader(above + 1, delimiter, lines.get(above), true);
      }
    }
    List<String> cells = lines.get(first);
    boolean mayBeNames = countsFromZero(cells) && cells.containsAll(wanted);
    if (requireNonNullElse(source.header(), mayBeNames && wanted.contains("0"))) {
      return new TraceHeader(first + 1, delimiter, cells, true);
    }
    if (source.header() == null && mayBeNames && cells.size() > 2) {
      throw new BadInputException(
          place.atLine(first + 1),
          "this line may be a row, or a header that names the columns 0, 1, 2; set header = true or false");
    }
    List<String> names =
        IntStream.rangeClosed(1, Math.max(width, cells.size()))
            .mapToObj(number -> "column " + number)
            .toList();
    return new TraceHeader(first, delimiter, names, false);
  }

  /** A line with a number in any cell is a row, so that a bad one is not taken for the header. */
  private int firstRow(int width, boolean mayHaveHeader) {
    List<Integer> filled =
        IntStream.range(0, lines.size()).filter(i -> !isBlank(lines.get(i))).boxed().toList();
    for (int i : filled) {
      List<String> cells = lines.get(i);
      boolean data = !mayHaveHeader || cells.stream().anyMatch(ArrivalTimes::looksLikeOne);
      if (hasTime(cells) || (cells.size() >= width && data)) {
        return i;
      }
    }
    return filled.isEmpty() ? 0 : filled.get(0);
  }

  private int usualWidth() {
    int[] widths =
        lines.stream().filter(cells -> !isBlank(cells)).mapToInt(List::size).sorted().toArray();
    return widths.length == 0 ? 1 : widths[widths.length / 2];
  }

  private boolean hasTime(List<String> cells) {
    return timeColumn < cells.size() && ArrivalTimes.looksLikeOne(cells.get(timeColumn));
  }

  /** Whether a line is the header that pandas writes for columns without names. */
  private static boolean countsFromZero(List<String> cells) {
    List<String> names = cells.stream().dropWhile(String::isEmpty).toList();
    return IntStream.range(0, names.size()).allMatch(i -> names.get(i).equals(String.valueOf(i)));
  }

  private static boolean isBlank(List<String> cells) {
    return cells.stream().allMatch(String::isEmpty);
  }
}
