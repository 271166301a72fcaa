package snsim.cli.terminal;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import snsim.experiment.results.ClassResult;
import snsim.experiment.results.Comparison;
import snsim.experiment.results.DecimalText;
import snsim.experiment.results.Fairness;
import snsim.experiment.results.Figure;
import snsim.experiment.results.Parameter;
import snsim.experiment.results.Period;
import snsim.experiment.results.PointResult;
import snsim.experiment.results.Resource;
import snsim.experiment.results.Status;
import snsim.experiment.results.Summary;

/**
 * Prints a summary as tables: one point in detail, or a sweep in a line for each point and class.
 */
public final class SummaryPrinter {
  private static final List<String> CLASS_HEADER =
      List.of("class", "samples", "response time (s)", "p95 (s)", "throughput (/s)", "join degree");
  private static final List<Resource> MAIN_RESOURCES =
      List.of(Resource.CPU, Resource.DISK, Resource.MEMORY);

  private final PrintWriter out;

  /** Prints to the given writer. */
  public SummaryPrinter(PrintWriter out) {
    this.out = out;
  }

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
    Fairness fairness = point.fairness();
    if (fairness != null) {
      out.println(
          "  fairness "
              + TerminalText.estimate(fairness.deviation())
              + ", mean change "
              + TerminalText.percent(fairness.meanChange().mean()));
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
    period
        .utilization()
        .forEach(
            (resource, each) -> {
              Double mean = each.mean();
              if (mean != null && (mean > 0 || MAIN_RESOURCES.contains(resource))) {
                busy.add(resource.key() + " " + TerminalText.percent(mean));
              }
            });
    if (!busy.isEmpty()) {
      out.println("  utilization: " + String.join(", ", busy));
    }
  }

  private void printTimeSpent(Period period) {
    for (ClassResult each : period.classes()) {
      Double mean = each.responseTime().mean();
      if (each.hasAnswer() && mean != null && mean > 0) {
        String parts =
            each.timeSpent().entrySet().stream()
                .filter(part -> part.getValue() > 0)
                .map(
                    part ->
                        part.getKey().key().replace('_', ' ')
                            + " "
                            + TerminalText.percent(part.getValue() / mean))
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
                MAIN_RESOURCES.stream().map(Resource::key).toList(),
                List.of("fairness"))
            .flatMap(List::stream)
            .toList();
    TextTable table = new TextTable(keys.size() + 1, header);
    for (PointResult point : points) {
      List<String> values = point.parameters().stream().map(Parameter::text).toList();
      if (point.status() == Status.FAILED) {
        List<String> row = new ArrayList<>(values);
        row.addAll(List.of("", "", "failed"));
        row.addAll(Collections.nCopies(header.size() - row.size(), ""));
        table.add(row);
      }
      for (ClassResult each : point.measured().classes()) {
        List<String> row = new ArrayList<>(values);
        row.addAll(cells(point, each));
        MAIN_RESOURCES.forEach(
            resource ->
                row.add(TerminalText.percent(point.measured().utilization(resource).mean())));
        row.add(
            point.fairness() == null ? "" : TerminalText.estimate(point.fairness().deviation()));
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
          entry.behindBest().mean() == null
              ? points.get(entry.point()).status().key()
              : TerminalText.estimate(entry.behindBest());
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
    boolean hidden = point.status() == Status.SATURATED && result.responseTime().mean() == null;
    Double mean = result.responseTime().mean();
    String excuse =
        hidden
            ? "saturated"
            : "too few samples" + (mean == null ? "" : " (" + TerminalText.number(mean) + ")");
    return List.of(
        result.name(),
        Long.toString(result.samples()),
        result.hasAnswer() ? TerminalText.estimate(result.responseTime().estimate()) : excuse,
        result.hasAnswer() ? TerminalText.number(result.responseTime().p95()) : "",
        TerminalText.estimate(result.throughput()),
        TerminalText.number(result.figures().get(Figure.JOIN_DEGREE)));
  }
}
