package snsim.workload.trace;

import java.io.BufferedReader;
import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;

/**
 * Tells apart the two kinds of file with tabs or bars between their cells. Spreadsheets quote a
 * cell that holds a line break. Databases and scripts quote nothing, so that a quote at the start
 * of a cell is just a letter.
 */
final class UnquotedText {
  private UnquotedText() {}

  /** Whether files with this delimiter may lack quoting. */
  static boolean possibleWith(char delimiter) {
    return delimiter == '\t' || delimiter == '|';
  }

  /** Whether to read the file's quotes as quoting would swallow a row or a cell. */
  static boolean isUnquoted(TraceText text, TraceHeader header, int timeColumn) throws IOException {
    if (!possibleWith(header.delimiter())) {
      return false;
    }
    boolean inQuotes = false;
    try (BufferedReader reader = text.openBelow(header.line())) {
      for (String line = reader.readLine(); line != null; line = reader.readLine()) {
        if (!inQuotes && line.indexOf('"') < 0) {
          continue;
        }
        List<String> cells = split(line, header.delimiter());
        boolean wholeRow =
            cells.size() == header.names().size()
                && ArrivalTimes.looksLikeOne(unquote(cells.get(timeColumn)));
        boolean opens = cells.stream().anyMatch(cell -> cell.startsWith("\"") && oddQuotes(cell));
        if (wholeRow && (inQuotes || (opens && !oddQuotes(line)))) {
          return true;
        }
        inQuotes ^= (inQuotes || opens) && oddQuotes(line);
      }
    }
    return inQuotes;
  }

  /** Splits a line at every delimiter. */
  static List<String> split(String line, char delimiter) {
    return Stream.of(line.split("\\" + delimiter, -1)).map(CsvTable::trim).toList();
  }

  /** Drops the quotes from a cell that stands wholly within a pair. */
  static String unquote(String cell) {
    return cell.length() > 1 && cell.startsWith("\"") && cell.endsWith("\"")
        ? cell.substring(1, cell.length() - 1).replace("\"\"", "\"")
        : cell;
  }

  private static boolean oddQuotes(String text) {
    return text.chars().filter(letter -> letter == '"').count() % 2 == 1;
  }
}
