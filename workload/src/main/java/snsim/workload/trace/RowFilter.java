package snsim.workload.trace;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import snsim.workload.input.Names;
import snsim.workload.scenario.TraceFile;

/** The {@code where} and {@code except} of a trace. Values match in any letter case. */
final class RowFilter {
  private record Test(int column, Set<String> values, boolean wanted) {}

  private final List<Test> tests = new ArrayList<>();

  RowFilter(TraceFile source, TraceHeader header) {
    source
        .where()
        .forEach((column, values) -> tests.add(test(header.indexOf(column), values, true)));
    source
        .except()
        .forEach((column, values) -> tests.add(test(header.indexOf(column), values, false)));
  }

  /**
   * Returns the form in which equal values are equal, also where a spreadsheet made 17 into 17.0.
   */
  static String fold(String value) {
    String folded = Names.fold(value);
    return folded.endsWith("0") ? folded.replaceFirst("^(\\d+)[.,]0{1,2}$", "$1") : folded;
  }

  boolean keeps(CsvTable.CsvRow row) {
    for (Test test : tests) {
      if (test.values().contains(fold(row.get(test.column()))) != test.wanted()) {
        return false;
      }
    }
    return true;
  }

  private static Test test(int column, List<String> values, boolean wanted) {
    return new Test(
        column, values.stream().map(RowFilter::fold).collect(Collectors.toSet()), wanted);
  }
}
