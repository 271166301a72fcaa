package snsim.cli.terminal;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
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
  private static final List<String> CLASS_HEADER =
      Stream.concat(Stream.of("class"), CLASS_COLUMNS.stream().map(SummaryPrinter::heading))
          .toList();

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
      out.println(
          "  fairness "
              + TerminalText.estimate(measured.get(Figure.FAIRNESS))
              + ", mean change "
              + TerminalText.percent(measured.get(Figure.MEAN_CHANGE).mean()));
    }
    for (int phase = 0; point.phases().size() > 1 && phase < point.phases().size(); phase++) {
      printPeriod(point, "Phase " + phase, point.phases().get(phase));
    }
  }

  private void printPeriod(PointResult point, String title, Period period) {
    out.println();
    out.println(
        title
            + " from "
            + DecimalText.of(period.fromSeconds())
            + " s to "
            + DecimalText.of(period.toSeconds())
            + " s, with 95% intervals");
    TextTable table = new TextTable(1, CLASS_HEADER);
    period.classes().forEach(each -> table.add(cells(point, each)));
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
        String parts =
            Figure.TIME_PARTS.stream()
                .filter(part -> each.mean(part) > 0)
                .map(
                    part ->
                        part.field().replace('_', ' ')
                            + " "
                            + TerminalText.percent(each.mean(part) / mean))
                .collect(Collectors.joining(", "));
        out.println("  time of " + TerminalText.printable(each.name()) + ": " + parts);
      }
    }
  }

  private void printSweep(List<PointResult> points) {
    List<String> keys = points.get(0).parameters().stream().map(Parameter::key).toList();
    List<String> header =
        Stream.of(
                keys,
                CLASS_HEADER,
                MAIN_UTILIZATIONS.stream().map(Figure::field).toList(),
                List.of("fairness"))
            .flatMap(List::stream)
            .toList();
    TextTable table = new TextTable(keys.size() + 1, header);
    for (PointResult point : points) {
      List<String> values = point.parameters().stream().map(Parameter::text).toList();
      if (point.status() == Status.FAILED) {
        List<String> row = new ArrayList<>(values);
        row.addAll(List.of("", "", "failed"));

        table.add(row);
      }
      for (ClassResult each : point.measured().classes()) {
        List<String> row = new ArrayList<>(values);
        row.addAll(cells(point, each));
        for (Figure figure : MAIN_UTILIZATIONS) {
          row.add(TerminalText.percent(point.measured().get(figure).mean()));
        }
        row.add(TerminalText.estimate(point.measured().get(Figure.FAIRNESS)));
        table.add(row);
      }
    }
    out.println();
    table.print(out);
  }

  private void printComparison(Comparison comparison, List<PointResult> points) {
    out.println();
    String at = comparison.at().isEmpty() ? "" : " at " + Parameter.label(comparison.at());
    out.println(TerminalText.printable("Fastest first for " + comparison.workloadClass() + at));
    TextTable table = new TextTable(3, List.of("", "behind the best (s)", "cannot be told from"));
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
      table.add(List.of(entry.label(), entry.equals(ranking.get(0)) ? "best" : behind, tied));
    }
    table.print(out);
  }

  private static List<String> cells(PointResult point, ClassResult result) {
    return Stream.concat(
            Stream.of(result.name()),
            CLASS_COLUMNS.stream().map(figure -> cell(point, result, figure)))
        .toList();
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
