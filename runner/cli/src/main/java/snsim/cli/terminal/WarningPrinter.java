package snsim.cli.terminal;

import java.io.PrintWriter;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import snsim.experiment.results.Parameter;
import snsim.experiment.results.PointResult;
import snsim.experiment.results.Status;

/** Prints the points' warnings and failures. A warning that many points share is printed once. */
public final class WarningPrinter {
  private static final int MOST_REPEATS = 2;

  private WarningPrinter() {}

  /** Prints a line for each, with the point that it is about. */
  public static void print(List<PointResult> points, PrintWriter err) {
    Map<String, Integer> repeats = new HashMap<>();
    points.forEach(point -> point.warnings().forEach(each -> repeats.merge(each, 1, Integer::sum)));
    Set<String> printed = new HashSet<>();
    for (PointResult point : points) {
      String place = point.parameters().isEmpty() ? "" : Parameter.label(point.parameters()) + ": ";
      for (String warning : point.warnings()) {
        int count = repeats.getOrDefault(warning, 1);
        if (point.status() == Status.FAILED) {
          err.println("error: " + place + warning);
        } else if (count <= MOST_REPEATS) {
          err.println("warning: " + place + warning);
        } else if (printed.add(warning)) {
          err.println("warning: at " + count + " of " + points.size() + " points: " + warning);
        }
      }
    }
  }
}
