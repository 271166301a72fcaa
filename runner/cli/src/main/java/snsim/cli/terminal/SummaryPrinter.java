package snsim.cli.terminal;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import snsim.experiment.results.ClassResult;
import snsim.experiment.results.Comparison;
import snsim.experiment.results.DecimalText;
import snsim.experiment.results.Estimate;
import snsim.experiment.results.Figure;
import snsim.experiment.results.Figure.FigureUnit;
import snsim.experiment.results.Parameter;
import snsim.experiment.results.Period;
import snsim.experiment.results.PointResult;
import snsim.experiment.results.Status;
import snsim.experiment.results.Summary;

/**
 * Prints a summary as tables: one point in detail, or a sweep in a line for each point and class.
 */
public record SummaryPrinter(PrintWriter out) {
  private static final List<Figure> CLASS_COLUMNS =
      List.of(
          Figure.SAMPLES, Figure.RESPONSE_TIME, Figure.P95, Figure.THROUGHPUT, Figure.JOIN_DEGREE);

  /** These are shown even when they are 0. */
  private static final List<Figure> MAIN_UTILIZATIONS =
      List.of(Figure.CPU_UTILIZATION, Figure.DISK_UTILIZATION, Figure.MEMORY_UTILIZATION);

  /** Prints the results, with their 95% intervals. */
  public void print(Summary summary) {
    out.println(TerminalText.printable(summary.name()));
    if (summary.points().size() == 1) {
      printPoint(summary.points().get(0));
    } else {
      printSweep(summary.points());
      summary.comparisons().forEach(comparison -> printComparison(comparison, summary.points()));
    }
    out.flush();
  }

  private void printPoint(PointResult point) {
    Period measured = point.measured();
    printPeriod(point, "Measured", measured);
    printTimeSpent(measured);
    if (measured.get(Figure.FAIRNESS).exists()) {
      String fairness = TerminalText.estimate(measured.get(Figure.FAIRNESS));
      String change = TerminalText.percent(measured.get(Figure.MEAN_CHANGE).mean());
      out.println("  fairness " + fairness + ", mean change " + change);
    }
    for (int phase = 0; point.phases().size() > 1 && phase < point.phases().size(); phase++) {
      printPeriod(point, "Phase " + phase, point.phases().get(phase));
    }
  }

  private void printPeriod(PointResult point, String title, Period period) {
    out.println();
    String from = DecimalText.of(period.fromSeconds());
    String to = DecimalText.of(period.toSeconds());
    out.println(title + " from " + from + " s to " + to + " s, with 95% intervals");
    TextTable table = new TextTable();
    period.classes().forEach(each -> addClass(table.row(), point, each));
    table.print(out);
    List<String> busy = new ArrayList<>();
    for (Figure figure : Figure.UTILIZATIONS) {
      double mean = period.get(figure).mean();
      if (mean > 0 || (mean == 0 && MAIN_UTILIZATIONS.contains(figure))) {
        busy.add(figure.field() + " " + TerminalText.percent(mean));
      }
    }
    if (!busy.isEmpty()) {
      out.println("  utilization: " + String.join(", ", busy));
    }
  }

  private void printTimeSpent(Period period) {
    for (ClassResult each : period.classes()) {
      double mean = each.responseTime().mean();
      if (each.hasAnswer() && mean > 0) {
        StringJoiner parts = new StringJoiner(", ");
        for (Figure part : Figure.TIME_PARTS) {
          if (each.mean(part) > 0) {
            String share = TerminalText.percent(each.mean(part) / mean);
            parts.add(part.field().replace('_', ' ') + " " + share);
          }
        }
        out.println("  time of " + TerminalText.printable(each.name()) + ": " + parts);
      }
    }
  }

  private void printSweep(List<PointResult> points) {
    TextTable table = new TextTable();
    for (PointResult point : points) {
      if (point.status() == Status.FAILED) {
        table.row().parameters(point.parameters()).name("class", "");
        table.figure(heading(Figure.SAMPLES), "").figure(heading(Figure.RESPONSE_TIME), "failed");
      }
      for (ClassResult each : point.measured().classes()) {
        addClass(table.row().parameters(point.parameters()), point, each);
        for (Figure figure : MAIN_UTILIZATIONS) {
          table.figure(figure.field(), TerminalText.percent(point.measured().get(figure).mean()));
        }
        table.figure("fairness", TerminalText.estimate(point.measured().get(Figure.FAIRNESS)));
      }
    }
    out.println();
    table.print(out);
  }

  private void printComparison(Comparison comparison, List<PointResult> points) {
    out.println();
    String at = comparison.at().isEmpty() ? "" : " at " + Parameter.label(comparison.at());
    out.println(TerminalText.printable("Fastest first for " + comparison.workloadClass() + at));
    TextTable table = new TextTable();
    List<Comparison.Alternative> ranking = comparison.ranking();
    for (Comparison.Alternative entry : ranking) {
      String behind =
          entry.behindBest().exists()
              ? TerminalText.estimate(entry.behindBest())
              : points.get(entry.point()).status().key();
      String tied =
          ranking.stream()
              .filter(other -> entry.tiedWith().contains(other.point()))
              .map(Comparison.Alternative::label)
              .collect(Collectors.joining("; "));
      table.row().name("", entry.label());
      table.name("behind the best (s)", entry.equals(ranking.get(0)) ? "best" : behind);
      table.name("cannot be told from", tied);
    }
    table.print(out);
  }

  private static void addClass(TextTable row, PointResult point, ClassResult result) {
    row.name("class", result.name());
    CLASS_COLUMNS.forEach(figure -> row.figure(heading(figure), cell(point, result, figure)));
  }

  private static String cell(PointResult point, ClassResult result, Figure figure) {
    Estimate value = result.get(figure);
    if (figure == Figure.SAMPLES) {
      return Long.toString(result.samples());
    } else if (result.hasAnswer() || figure.unit != FigureUnit.SECONDS) {
      return TerminalText.estimate(value);
    } else if (figure != Figure.RESPONSE_TIME) {
      return "";
    } else if (value.exists()) {
      return "too few samples (" + TerminalText.number(value.mean()) + ")";
    }
    return point.status() == Status.SATURATED ? "saturated" : "too few samples";
  }

  private static String heading(Figure figure) {
    return switch (figure.unit) {
      case SECONDS -> figure.words() + " (s)";
      case PER_SECOND -> figure.words() + " (/s)";
      default -> figure.words();
    };
  }
}
