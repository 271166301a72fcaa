package snsim.workload.trace;

import java.io.EOFException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.ToLongFunction;
import java.util.stream.Stream;
import java.util.zip.ZipException;
import org.jspecify.annotations.Nullable;
import snsim.workload.input.BadInputException;
import snsim.workload.input.InputPosition;
import snsim.workload.input.Names;
import snsim.workload.input.Problem;
import snsim.workload.scenario.TraceFile;
import snsim.workload.setting.BadValueException;

/** Reads a trace's file once, into the rows of each class. Any bad row refuses the trace. */
final class TraceReader {
  private static final int MOST_PROBLEMS = 20;

  private final TraceFile source;
  private final CsvTable table;
  private final Map<String, Integer> classes = new HashMap<>();
  private final List<String> classValues;
  private final RowParser parser;
  private final RowFilter filter;
  private final int timeColumn;
  private final int classColumn;
  private final int amountColumn;
  private final int measuredColumn;
  private final List<Problem> problems = new ArrayList<>();
  private final Set<String> causes = new HashSet<>();

  /** The column being read, for the message if its cell is bad. */
  private int column;

  private TraceReader(TraceFile source, List<String> classValues, CsvTable table, boolean alone) {
    this.source = source;
    this.table = table;
    this.classValues = classValues;
    classValues.forEach(value -> classes.put(value, classes.size()));
    parser = new RowParser(source, table, alone);
    TraceHeader header = table.header();
    filter = new RowFilter(source, header);
    timeColumn = header.indexOf(source.timeColumn());
    classColumn = header.indexOf(source.classColumn());
    amountColumn =
        header.indexOf(source.demandColumn() == null ? source.sizeColumn() : source.demandColumn());
    measuredColumn = header.indexOf(source.measuredColumn());
  }

  /**
   * Returns the rows of each of the given classes, in turn.
   *
   * @param classValues different folded values of the class column; just "" if there is none
   * @param alone whether the scenario replays no other file
   */
  static TraceLog read(TraceFile source, List<String> classValues, boolean alone) {
    InputPosition place = InputPosition.of(source.file().toString());
    try {
      TraceText text = new TraceText(source.file(), place);
      TraceHeader header = TraceHeader.find(text, source, columnsOf(source), place);
      boolean unquoted = UnquotedText.isUnquoted(text, header, header.indexOf(source.timeColumn()));
      CsvTable table = new CsvTable(text, header, unquoted, place);
      return new TraceReader(source, classValues, table, alone).read();
    } catch (EOFException | ZipException e) {
      throw new BadInputException(place, "the gzipped file is cut short or damaged");
    } catch (IOException | UncheckedIOException e) {
      throw new BadInputException(
          place, "cannot read the trace, or sort it in the temporary folder: " + e.getMessage());
    }
  }

  private static List<String> columnsOf(TraceFile source) {
    Stream<String> named =
        Stream.of(
                source.timeColumn(),
                source.classColumn(),
                source.sizeColumn(),
                source.demandColumn(),
                source.measuredColumn())
            .filter(Objects::nonNull);
    Stream<String> filtered =
        Stream.concat(source.where().keySet().stream(), source.except().keySet().stream());
    return Stream.concat(named, filtered).distinct().toList();
  }

  private TraceLog read() throws IOException {
    try (RowSpool spool = new RowSpool(classes.size())) {
      table.forEach(row -> visit(row, spool));
      if (problems.size() >= MOST_PROBLEMS) {
        problems.add(
            new Problem(table.place(), "", "stopped after " + MOST_PROBLEMS + " bad rows"));
      }
      if (!problems.isEmpty()) {
        throw new BadInputException(problems);
      }
      if (spool.size() == 0) {
        boolean filtered = !source.where().isEmpty() || !source.except().isEmpty();
        throw new BadInputException(
            table.place(),
            filtered ? "no row passes `where` and `except`" : "there are no rows below the header");
      }
      long origin = parser.times().origin();
      return new TraceLog(source.file(), spool.sorted(origin), parser.times().clock(), origin);
    }
  }

  private boolean visit(CsvTable.CsvRow row, RowSpool spool) throws IOException {
    try {
      take(row, spool);
    } catch (BadValueException e) {
      boolean unknownClass = column >= 0 && column == classColumn;
      refuse(row, e, unknownClass ? e.getMessage() : null);
    }
    return problems.size() < MOST_PROBLEMS;
  }

  private void take(CsvTable.CsvRow row, RowSpool spool) throws IOException {
    column = -1;
    int width = table.header().names().size();
    if (!row.isBlankFrom(width)) {
      throw new BadValueException(
          "the row has %s cells, but the %s has %s; a cell that holds the delimiter, as a decimal comma may, needs quotes"
              .formatted(
                  row.cells().size(), table.header().named() ? "header" : "first row", width));
    }
    if (!filter.keeps(row)) {
      return;
    }
    if (spool.size() == RowSpool.MOST_ROWS) {
      throw new BadInputException(
          table.place(), "more rows than the limit of " + RowSpool.MOST_ROWS);
    }
    long time = number(row, timeColumn, parser.times()::parse);
    int classIndex = classColumn < 0 ? 0 : classOf(cell(row, classColumn));
    long amount = number(row, amountColumn, parser::amount);
    long measured = number(row, measuredColumn, parser::measured);
    spool.add(classIndex, time, row.line(), amount, measured);
  }

  /**
   * Returns 0 if there is no such column. A cell that needs a key is refused, but the row's other
   * cells are still read, so that one refusal names all the keys.
   */
  private long number(CsvTable.CsvRow row, int index, ToLongFunction<String> reader) {
    try {
      return index < 0 ? 0 : reader.applyAsLong(cell(row, index));
    } catch (MissingKeyException e) {
      refuse(row, e, e.remedy());
      return 0;
    }
  }

  private String cell(CsvTable.CsvRow row, int index) {
    column = index;
    return row.get(index);
  }

  private int classOf(String cell) {
    Integer index = classes.get(RowFilter.fold(cell));
    if (index == null) {
      throw new BadValueException(
          "no class takes the rows of %s; add one, or leave them out with `except` (%s)"
              .formatted(Problem.quote(cell), Names.hint(cell, classValues)));
    }
    return index;
  }

  /** Notes a bad row, unless an earlier one had the same cause. */
  private void refuse(CsvTable.CsvRow row, RuntimeException reason, @Nullable String cause) {
    if (cause == null || causes.add(cause)) {
      String name = column < 0 ? "" : table.header().names().get(column);
      InputPosition line = table.place().atLine((int) row.line());
      problems.add(new Problem(line, name, String.valueOf(reason.getMessage())));
    }
  }
}
