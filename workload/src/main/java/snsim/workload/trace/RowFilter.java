package snsim.workload.trace;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import snsim.workload.input.Names;
import snsim.workload.scenario.TraceFile;

/** The {@code where} and {@code except} of a trace. Values match in any letter case. */
final class RowFilter {
  private record ColumnTest(int column, Set<String> values, boolean wanted) {}

  private final List<ColumnTest> tests = new ArrayList<>();

  RowFilter(TraceFile source, TraceHeader header) {
    source.where().forEach((column, values) -> add(header.indexOf(column), values, true));
    source.except().forEach((column, values) -> add(header.indexOf(column), values, false));
  }

  /**
   * Returns the form in which equal values are equal, also where a spreadsheet made 17 into 17.0.
   */
  static String fold(String value) {
    String folded = Names.fold(value);
    return folded.endsWith("0") ? folded.replaceFirst("^(\\d+)[.,]0{1,2}$", "$1") : folded;
  }

  boolean keeps(CsvTable.CsvRow row) {
    for (ColumnTest test : tests) {
      if (test.values().contains(fold(row.get(test.column()))) != test.wanted()) {
        return false;
      }
    }
    return true;
  }

  private void add(int column, List<String> values, boolean wanted) {
    Set<String> folded = values.stream().map(RowFilter::fold).collect(Collectors.toSet());
    tests.add(new ColumnTest(column, folded, wanted));
  }
}
