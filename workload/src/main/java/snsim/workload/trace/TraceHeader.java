package snsim.workload.trace;

import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.nio.CharBuffer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.jspecify.annotations.Nullable;
import snsim.workload.input.BadInputException;
import snsim.workload.input.InputPosition;
import snsim.workload.input.Names;
import snsim.workload.input.Problem;
import snsim.workload.scenario.TraceFile;

/**
 * The line that names a trace's columns. Whatever stands above it, such as a title, is passed over.
 *
 * @param line from 1; in a file without a header, the line above the first row
 * @param named whether the file has a header
 */
record TraceHeader(int line, char delimiter, List<String> names, boolean named) {
  private static final List<Character> DELIMITERS = List.of(',', ';', '\t', '|');
  private static final int LINES_SEARCHED = 100;
  private static final int CHARACTERS_SEARCHED = 1 << 18;

  /** Finds the first line that has all the wanted columns, and the delimiter with which it does. */
  static TraceHeader find(
      TraceText text, TraceFile source, List<String> wanted, InputPosition place)
      throws IOException {
    List<String> lines = firstLines(text);
    List<TraceHeader> candidates = new ArrayList<>();
    for (int i = 0; i < lines.size(); i++) {
      for (char delimiter : DELIMITERS) {
        candidates.add(new TraceHeader(i + 1, delimiter, cells(lines.get(i), delimiter), true));
      }
    }
    candidates.removeIf(header -> header.names().stream().allMatch(String::isEmpty));
    if (candidates.isEmpty()) {
      throw new BadInputException(
          place,
          "the file is empty; expected a header with the columns " + String.join(", ", wanted));
    }
    List<String> byName = wanted.stream().filter(column -> numberOf(column) < 0).toList();
    Comparator<TraceHeader> byWanted =
        Comparator.comparingLong(header -> byName.stream().filter(header::has).count());
    // Among equally good candidates, max keeps the first.
    TraceHeader best =
        byName.isEmpty() || Boolean.FALSE.equals(source.header())
            ? NumberedColumns.of(lines, source).header(source, wanted, place)
            : Collections.max(
                candidates, byWanted.thenComparingInt(header -> header.names().size()));
    best.require(wanted, place.atLine(best.named() ? best.line() : best.line() + 1));
    return best;
  }

  static CSVFormat.Builder format(char delimiter) {
    return CSVFormat.RFC4180
        .builder()
        .setDelimiter(delimiter)
        .setIgnoreSurroundingSpaces(true)
        .setTrailingData(true);
  }

  /** Returns the number that a column is given by, or -1 if it is given by name. */
  static int numberOf(String column) {
    return column.matches("\\d{1,9}") ? Integer.parseInt(column) : -1;
  }

  /** Returns the index of a column that the header has, or -1 if the name is null. */
  int indexOf(@Nullable String column) {
    return column == null
        ? -1
        : Names.match(column, names).map(names::indexOf).orElse(numberOf(column) - 1);
  }

  /** Returns the header's own name for a column, or "" if the given one is null. */
  String nameOf(@Nullable String column) {
    return column == null ? "" : names.get(indexOf(column));
  }

  private boolean has(String column) {
    return Names.match(column, names).isPresent();
  }

  private void require(List<String> wanted, InputPosition place) {
    List<Problem> problems =
        wanted.stream()
            .flatMap(column -> faultOf(column).stream())
            .distinct()
            .map(fault -> new Problem(place, "", fault))
            .toList();
    if (!problems.isEmpty()) {
      throw new BadInputException(problems);
    }
  }

  private Optional<String> faultOf(String column) {
    long found = names.stream().filter(name -> Names.fold(name).equals(Names.fold(column))).count();
    int number = numberOf(column);
    if (found == 1 || (found == 0 && number >= 1 && number <= names.size())) {
      return Optional.empty();
    }
    if (found > 1) {
      return Optional.of("the header has " + found + " columns named " + Problem.quote(column));
    }
    if (number >= 0) {
      return Optional.of(
          "there is no column %s; they are numbered from 1 to %s".formatted(number, names.size()));
    }
    return Optional.of(
        !named || names.stream().anyMatch(ArrivalTimes::looksLikeOne)
            ? "no header names a column %s; in a file without a header, give each column by its number from 1"
                .formatted(Problem.quote(column))
            : "the header has no column "
                + Problem.quote(column)
                + "; "
                + Names.hint(column, names));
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

  /** Splits one line, which may end within quotes. */
  static List<String> cells(String line, char delimiter) {
    String text = line.replaceFirst("^#\\s*", "");
    if (UnquotedText.possibleWith(delimiter)) {
      return UnquotedText.split(text, delimiter).stream().map(UnquotedText::unquote).toList();
    }
    try (CSVParser parser = CSVParser.parse(text, format(delimiter).setLenientEof(true).get())) {
      return parser.stream().flatMap(record -> record.stream()).map(CsvTable::trim).toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
