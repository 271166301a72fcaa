package snsim.workload.trace;

import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.nio.CharBuffer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.jspecify.annotations.Nullable;
import snsim.workload.input.BadInputException;
import snsim.workload.input.InputPosition;
import snsim.workload.input.Names;
import snsim.workload.input.Problem;

/**
 * The line that names a trace's columns. Whatever stands above it, such as a title, is passed over.
 *
 * @param line from 1
 */
record TraceHeader(int line, char delimiter, List<String> names) {
  private static final List<Character> DELIMITERS = List.of(',', ';', '\t', '|');
  private static final int LINES_SEARCHED = 100;
  private static final int CHARACTERS_SEARCHED = 1 << 18;

  /** Finds the first line that has all the wanted columns, and the delimiter with which it does. */
  static TraceHeader find(TraceText text, List<String> wanted, InputPosition place)
      throws IOException {
    List<String> lines = firstLines(text);
    List<TraceHeader> candidates = new ArrayList<>();
    for (int i = 0; i < lines.size(); i++) {
      for (char delimiter : DELIMITERS) {
        candidates.add(new TraceHeader(i + 1, delimiter, cells(lines.get(i), delimiter)));
      }
    }
    candidates.removeIf(header -> header.names().stream().allMatch(String::isEmpty));
    if (candidates.isEmpty()) {
      throw new BadInputException(
          place,
          "the file is empty; expected a header with the columns " + String.join(", ", wanted));
    }
    Comparator<TraceHeader> byWanted =
        Comparator.comparingLong(header -> wanted.stream().filter(header::has).count());
    // Among equally good candidates, max keeps the first.
    TraceHeader best =
        Collections.max(candidates, byWanted.thenComparingInt(header -> header.names().size()));
    best.require(wanted, place.atLine(best.line()));
    return best;
  }

  static CSVFormat format(char delimiter) {
    return CSVFormat.RFC4180
        .builder()
        .setDelimiter(delimiter)
        .setIgnoreSurroundingSpaces(true)
        .setTrailingData(true)
        .get();
  }

  /** Returns the index of a column that the header has, or -1 if the name is null. */
  int indexOf(@Nullable String column) {
    return column == null ? -1 : names.indexOf(Names.match(column, names).orElseThrow());
  }

  private boolean has(String column) {
    return Names.match(column, names).isPresent();
  }

  private void require(List<String> wanted, InputPosition place) {
    List<Problem> problems = new ArrayList<>();
    for (String column : wanted) {
      long found =
          names.stream().filter(name -> Names.fold(name).equals(Names.fold(column))).count();
      if (found != 1) {
        String what =
            found == 0
                ? "no column " + Problem.quote(column) + "; " + Names.hint(column, names)
                : found + " columns named " + Problem.quote(column);
        problems.add(new Problem(place, "", "the header has " + what));
      }
    }
    if (!problems.isEmpty()) {
      throw new BadInputException(problems);
    }
  }

  private static List<String> firstLines(TraceText text) throws IOException {
    CharBuffer start = CharBuffer.allocate(CHARACTERS_SEARCHED);
    try (Reader reader = text.open()) {
      int read = 0;
      while (read >= 0 && start.hasRemaining()) {
        read = reader.read(start);
      }
    }
    return start.flip().toString().lines().limit(LINES_SEARCHED).toList();
  }

  private static List<String> cells(String line, char delimiter) {
    try (CSVParser parser = CSVParser.parse(line.replaceFirst("^#\\s*", ""), format(delimiter))) {
      return parser.stream().flatMap(record -> record.stream()).map(CsvTable::trim).toList();
    } catch (IOException | UncheckedIOException unbalancedQuote) {
      return List.of();
    }
  }
}
