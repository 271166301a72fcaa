package snsim.runner.calibrate;

import java.io.PrintWriter;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import snsim.runner.terminal.TextTable;
import snsim.runner.terminal.Words;

/**
 * What a calibration found.
 *
 * @param settings the fitted values, each as a line of a scenario
 * @param residuals with those values
 * @param warnings reasons to doubt the fit
 */
public record Fit(List<String> settings, List<Residual> residuals, List<String> warnings) {
  /** Returns whether every measurement has a simulated time beside it. */
  public boolean isComplete() {
    return residuals.stream().allMatch(each -> each.error() != null);
  }

  /** Prints the values and each residual. */
  public void print(PrintWriter out) {
    if (!settings.isEmpty()) {
      out.println("Fitted settings:");
      settings.forEach(line -> out.println("  " + line));
      out.println();
    }
    out.println("Mean response times:");
    TextTable table =
        new TextTable(2, List.of("point", "class", "measured (s)", "simulated (s)", "error"));
    for (Residual each : residuals) {
      Double error = each.error();
      table.add(
          List.of(
              each.point(),
              each.workloadClass(),
              Words.number(each.measuredSeconds()),
              Words.number(each.simulatedSeconds()),
              error == null ? "no answer" : String.format(Locale.ROOT, "%+.1f%%", 100 * error)));
    }
    table.print(out);
    if (isComplete()) {
      out.println();
      out.println("The largest error is " + Words.percent(largestError(residuals)) + ".");
    }
  }

  /** Returns the largest error among the residuals that have one. */
  static double largestError(List<Residual> residuals) {
    return residuals.stream()
        .map(Residual::error)
        .filter(Objects::nonNull)
        .mapToDouble(Math::abs)
        .max()
        .orElse(0);
  }
}
