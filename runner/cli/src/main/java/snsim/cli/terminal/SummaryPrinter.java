package snsim.cli.terminal;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import snsim.experiment.results.ClassResult;
import snsim.experiment.results.Comparison;
import snsim.experiment.results.CountText;
import snsim.experiment.results.DecimalText;
import snsim.experiment.results.Diagnosis;
import snsim.experiment.results.Figure;
import snsim.experiment.results.Figure.FigureUnit;
import snsim.experiment.results.HotLock;
import snsim.experiment.results.Parameter;
import snsim.experiment.results.Period;
import snsim.experiment.results.PointResult;
import snsim.experiment.results.Status;
import snsim.experiment.results.Summary;
import snsim.experiment.results.WaitCause;
import snsim.node.meter.Awaited;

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

  /** The hottest locks are listed if a class waits for locks for this share of its time. */
  private static final double NOTABLE_LOCK_SHARE = 0.05;

  private static final int MOST_LOCKS = 3;

  /** Prints the results, with their 95% intervals. */
  public void print(Summary summary) {
    out.println(TerminalText.printable(summary.name()));
    if (summary.points().size() == 1) {
      printPoint(summary.points().get(0));
    } else {
      printSweep(summary.points());
      summary.comparisons().forEach(each -> printComparison("Fastest first", each));
    }
    printSettling(summary.points());
    summary
        .settling()
        .forEach(
            each -> printComparison("Soonest settled in phase " + each.phase(), each.ranked()));
    out.flush();
  }

  private void printPoint(PointResult point) {
    Period measured = point.measured();
    printPeriod("Measured", measured, measured.classes());
    printTimeSpent(measured);
    printDiagnosis(measured);
    if (measured.get(Figure.FAIRNESS).exists()) {
      String fairness = TerminalText.estimate(measured.get(Figure.FAIRNESS));
      String change = TerminalText.percent(measured.get(Figure.MEAN_CHANGE).mean());
      out.println("  fairness " + fairness + ", mean change " + change);
    }
    if (measured.hasWindow()) {
      out.println("  run.window delayed " + delayedMessages(measured));
    }
    for (int phase = 0; point.phases().size() > 1 && phase < point.phases().size(); phase++) {
      Period period = point.phases().get(phase);
      printPeriod("Phase " + phase, period, period.activeClasses());
      printDiagnosis(period);
    }
  }

  private static String delayedMessages(Period period) {
    long delayed = (long) period.get(Figure.WINDOW_DELAYED).mean();
    String all = CountText.of((long) period.get(Figure.WINDOW_MESSAGES).mean(), "message");
    String count = CountText.of(delayed) + " of " + all + " between nodes";
    return delayed == 0
        ? count
        : "%s, by %s s on average and %s s at most"
            .formatted(
                count,
                TerminalText.estimate(period.get(Figure.WINDOW_MEAN_DELAY)),
                TerminalText.estimate(period.get(Figure.WINDOW_LONGEST_DELAY)));
  }

  private void printPeriod(String title, Period period, List<ClassResult> classes) {
    out.println();
    String from = DecimalText.of(period.fromSeconds());
    String to = DecimalText.of(period.toSeconds());
    out.println(title + " from " + from + " s to " + to + " s, with 95% intervals");
    TextTable table = new TextTable();
    classes.forEach(each -> addClass(table.row(), each));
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
      if (each.status() != Status.TOO_FEW_SAMPLES && mean > 0) {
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

  private void printDiagnosis(Period period) {
    Diagnosis diagnosis = period.diagnosis();
    String common = diagnosis.all().sentence();
    if (diagnosis.all().inFlight() > 0) {
      out.println("  " + TerminalText.printable(common));
    }
    for (String name : diagnosis.classesHeldUpElsewhere()) {
      out.println("  " + TerminalText.printable(diagnosis.sentenceFor(name)));
    }
    boolean locksMatter =
        diagnosis.classes().values().stream()
            .flatMap(each -> each.resources().stream())
            .anyMatch(
                each -> each.resource() == Awaited.LOCKS && each.share() >= NOTABLE_LOCK_SHARE);
    if (locksMatter && !diagnosis.hotLocks().isEmpty()) {
      StringJoiner locks = new StringJoiner(", ", "  share of the waits for locks: ", "");
      for (HotLock lock : diagnosis.hotLocks().stream().limit(MOST_LOCKS).toList()) {
        locks.add(lock.item().words() + " " + TerminalText.percent(lock.share()));
      }
      out.println(TerminalText.printable(locks.toString()));
    }
  }

  private void printSweep(List<PointResult> points) {
    TextTable table = new TextTable();
    for (PointResult point : points) {
      if (point.status() == Status.FAILED) {
        table.row().parameters(point.parameters()).name("class", "");
        CLASS_COLUMNS.forEach(figure -> table.figure(heading(figure), ""));
        table
            .figure("cancelled", "")
            .figure("window share", "")
            .name("status", Status.FAILED.words());
      }
      for (ClassResult each : point.measured().classes()) {
        addClass(table.row().parameters(point.parameters()), each);
        for (Figure figure : MAIN_UTILIZATIONS) {
          table.figure(figure.field(), TerminalText.percent(point.measured().get(figure).mean()));
        }
        table.figure("fairness", TerminalText.estimate(point.measured().get(Figure.FAIRNESS)));
        WaitCause cause = point.measured().diagnosis().of(each.name()).bottleneck();
        table.name("bottleneck", cause == null ? "" : cause.label());
      }
    }
    out.println();
    table.print(out);
  }

  private void printSettling(List<PointResult> points) {
    TextTable table = new TextTable();
    for (PointResult point : points) {
      for (Period phase : point.phasesAfterShifts()) {
        for (ClassResult each : phase.activeClasses()) {
          table.row().parameters(point.parameters());
          table.figure("phase", Integer.toString(point.phases().indexOf(phase)));
          table.figure("from (s)", DecimalText.of(phase.fromSeconds())).name("class", each.name());
          table.figure(heading(Figure.RESPONSE_TIME), cell(each, Figure.RESPONSE_TIME));
          table.figure(
              heading(Figure.SETTLING_TIME), TerminalText.estimate(each.get(Figure.SETTLING_TIME)));
          table.name("none, because", each.whyNoSettlingTime());
        }
      }
    }
    if (points.stream().anyMatch(point -> !point.phasesAfterShifts().isEmpty())) {
      out.println();
      out.println("After the shifts");
      table.print(out);
    }
  }

  private void printComparison(String title, Comparison comparison) {
    out.println();
    String at = comparison.at().isEmpty() ? "" : " at " + Parameter.label(comparison.at());
    out.println(TerminalText.printable(title + " for " + comparison.workloadClass() + at));
    TextTable table = new TextTable();
    List<Comparison.Alternative> ranking = comparison.ranking();
    for (Comparison.Alternative entry : ranking) {
      String tied =
          ranking.stream()
              .filter(other -> entry.tiedWith().contains(other.point()))
              .map(Comparison.Alternative::label)
              .collect(Collectors.joining("; "));
      table.row().name("", entry.label());
      table.name("behind the first (s)", place(entry, ranking));
      table.name("cannot be told from", tied);
    }
    table.print(out);
  }

  private static String place(Comparison.Alternative entry, List<Comparison.Alternative> ranking) {
    if (!entry.isRanked()) {
      return "not ranked: " + entry.whyNotRanked();
    }
    if (!entry.equals(ranking.get(0))) {
      return TerminalText.estimate(entry.behindBest());
    }
    if (ranking.stream().filter(Comparison.Alternative::isRanked).count() == 1) {
      return "the only one ranked";
    }
    return entry.tiedWith().isEmpty() ? "best" : "no clear winner";
  }

  private static void addClass(TextTable row, ClassResult result) {
    row.name("class", result.name());
    CLASS_COLUMNS.forEach(figure -> row.figure(heading(figure), cell(result, figure)));
    double cancelled = result.mean(Figure.CANCELLED_SHARE);
    row.figure("cancelled", cancelled > 0 ? TerminalText.percent(cancelled) : "");
    row.figure("window share", TerminalText.percent(result.mean(Figure.WINDOW_SHARE)));
    row.name("status", result.status() == Status.OK ? "" : result.status().words());
  }

  private static String cell(ClassResult result, Figure figure) {
    if (figure == Figure.SAMPLES) {
      return Long.toString(result.samples());
    }
    if (figure == Figure.P95 && result.status() == Status.TOO_FEW_SAMPLES) {
      return "";
    }
    boolean bound = figure.unit == FigureUnit.SECONDS && result.isLowerBound();
    return (bound ? ">= " : "") + TerminalText.estimate(result.get(figure));
  }

  private static String heading(Figure figure) {
    return switch (figure.unit) {
      case SECONDS -> figure.words() + " (s)";
      case PER_SECOND -> figure.words() + " (/s)";
      default -> figure.words();
    };
  }
}
