package snsim.cli.terminal;

import java.io.PrintWriter;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import snsim.experiment.Experiment;
import snsim.experiment.results.Summary;
import snsim.studies.calibrate.Fit;
import snsim.studies.calibrate.Residual;
import snsim.studies.calibrate.TrialWatcher;

/** Prints a calibration's trials to {@code progress} as they end, and then the fit. */
public record CalibrationPrinter(PrintWriter progress) implements TrialWatcher {

  @Override
  public Summary run(Experiment experiment) {
    try (ProgressLine line = new ProgressLine(experiment.progress(), progress)) {
      return experiment.run().summary();
    }
  }

  @Override
  public void tried(int number, Map<String, String> values, List<Residual> residuals) {
    boolean answered = residuals.stream().allMatch(each -> each.error() != null);
    String outcome =
        answered ? "off by up to " + TerminalText.percent(largestError(residuals)) : "no answer";
    List<String> sets =
        values.entrySet().stream().map(each -> each.getKey() + "=" + each.getValue()).toList();
    progress.println("trial " + number + ": " + outcome + " with " + String.join(" ", sets));
  }

  /** Prints the fitted values and each residual. */
  public static void print(Fit fit, PrintWriter out) {
    if (!fit.settings().isEmpty()) {
      out.println("Fitted settings:");
      fit.settings().forEach(line -> out.println("  " + line));
      out.println();
    }
    out.println("Mean response times:");
    TextTable table = new TextTable();
    for (Residual each : fit.residuals()) {
      Double error = each.error();
      String off = error == null ? "no answer" : String.format(Locale.ROOT, "%+.1f%%", 100 * error);
      table.row().name("point", each.point()).name("class", each.workloadClass());
      table.figure("measured (s)", TerminalText.number(each.measuredSeconds()));
      table.figure("simulated (s)", TerminalText.number(each.simulatedSeconds()));
      table.figure("error", off);
    }
    table.print(out);
    if (fit.isComplete()) {
      out.println();
      out.println(
          "The largest error is " + TerminalText.percent(largestError(fit.residuals())) + ".");
    }
  }

  /** Returns the largest error among the residuals that have one. */
  private static double largestError(List<Residual> residuals) {
    return residuals.stream()
        .map(Residual::error)
        .filter(Objects::nonNull)
        .mapToDouble(Math::abs)
        .max()
        .orElse(0);
  }
}
