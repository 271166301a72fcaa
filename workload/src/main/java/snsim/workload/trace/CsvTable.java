package snsim.workload.trace;

import java.io.BufferedReader;
import java.io.FilterReader;
import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import org.apache.commons.csv.CSVException;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import snsim.workload.input.BadInputException;
import snsim.workload.input.InputPosition;

/**
 * The rows below a trace's header, streamed. Blank rows are passed over.
 *
 * @param unquoted whether every delimiter and line break counts, also between quotes
 */
record CsvTable(TraceText text, TraceHeader header, boolean unquoted, InputPosition place) {
  private static final int LONGEST_ROW = 4 << 20;

  /** Takes one row, and says whether to go on. */
  interface Visitor {
    boolean visit(CsvRow row) throws IOException;
  }

  /** A row, and the line on which it starts. */
  record CsvRow(long line, CSVRecord cells, boolean unquoted) {
    /** Returns a cell without the spaces around it; empty if the row ends before it. */
    String get(int column) {
      String cell = column < cells.size() ? trim(cells.get(column)) : "";
      return unquoted ? UnquotedText.unquote(cell) : cell;
    }

    /** Whether there is nothing from the given column on. */
    boolean isBlankFrom(int column) {
      for (int i = column; i < cells.size(); i++) {
        if (!get(i).isEmpty()) {
          return false;
        }
      }
      return true;
    }
  }

  /** Drops spaces of any kind, and the end-of-file mark of old editors, from both ends. */
  static String trim(String cell) {
    int from = 0;
    int to = cell.length();
    while (from < to && isSpace(cell.charAt(from))) {
      from++;
    }
    while (from < to && isSpace(cell.charAt(to - 1))) {
      to--;
    }
    return cell.substring(from, to);
  }

  void forEach(Visitor visitor) throws IOException {
    long line = header.line() + 1L;
    try (BufferedReader reader = text.openBelow(header.line())) {
      RowLimit limit = new RowLimit(reader);
      CSVFormat.Builder format = TraceHeader.format(header.delimiter());
      CSVParser parser = CSVParser.parse(limit, (unquoted ? format.setQuote(null) : format).get());
      for (CSVRecord cells : parser) {
        CsvRow row = new CsvRow(line, cells, unquoted);
        if (!row.isBlankFrom(0) && !visitor.visit(row)) {
          return;
        }
        line = header.line() + parser.getCurrentLineNumber() + 1;
        limit.read = 0;
      }
    } catch (UncheckedIOException e) {
      if (e.getCause() instanceof CSVException) {
        throw new BadInputException(
            place.atLine((int) line),
            "a quote is never closed, or the row is longer than " + (LONGEST_ROW >> 20) + " MiB");
      }
      throw e;
    }
  }

  private static boolean isSpace(char c) {
    return c <= ' ' || (c > '~' && (Character.isSpaceChar(c) || c == '\u200B' || c == '\uFEFF'));
  }

  /** Keeps a stray quote from making the rest of a large file into one cell. */
  private static final class RowLimit extends FilterReader {
    private int read;

    RowLimit(Reader in) {
      super(in);
    }

    @Override
    public int read(char[] buffer, int offset, int length) throws IOException {
      if (read > LONGEST_ROW) {
        throw new CSVException("the row is too long");
      }
      int count = super.read(buffer, offset, length);
      read += Math.max(0, count);
      return count;
    }
  }
}
