package snsim.cli.terminal;

import java.io.PrintWriter;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import snsim.control.registry.Policies;
import snsim.experiment.Experiment;
import snsim.experiment.results.CountText;
import snsim.experiment.results.DecimalText;
import snsim.experiment.results.Parameter;
import snsim.kernel.Time;
import snsim.workload.reader.Shift;
import snsim.workload.reader.Study;
import snsim.workload.reader.SweepPoint;
import snsim.workload.scenario.Arrivals;
import snsim.workload.scenario.Cycle;
import snsim.workload.scenario.RunSettings;
import snsim.workload.scenario.Scenario;
import snsim.workload.scenario.WorkloadClass;
import snsim.workload.trace.ReplayedRequests;

/** Says what a study would run: its first point in brief, and all the points of its sweep. */
public record StudyPrinter(PrintWriter out) {
  private static final int MOST_POINTS_SHOWN = 200;

  /** Prints the preview. */
  public void print(Study study, Policies policies) {
    List<SweepPoint> points = study.points();
    String runs = CountText.of(Experiment.runs(study, policies), "run");
    line(study.name() + ": valid, " + CountText.of(points.size(), "point") + ", " + runs);
    if (points.size() > 1) {
      printSweep(points);
      out.println("Point 0:");
    }
    printPoint(points.get(0), study.traces().replays(points.get(0).scenario()));
    out.flush();
  }

  private void printSweep(List<SweepPoint> points) {
    TextTable table = new TextTable();
    boolean lengthsDiffer =
        points.stream().map(point -> point.scenario().run().durationNanos()).distinct().count() > 1
            && !points.get(0).parameters().containsKey("run.duration");
    for (int index = 0; index < Math.min(points.size(), MOST_POINTS_SHOWN); index++) {
      table.row().name("point", Integer.toString(index));
      table.parameters(Parameter.listOf(points.get(index).parameters()));
      if (lengthsDiffer) {
        table.figure("measured", seconds(points.get(index).scenario().run().durationNanos()));
      }
    }
    table.print(out);
    if (points.size() > MOST_POINTS_SHOWN) {
      out.println("  and " + (points.size() - MOST_POINTS_SHOWN) + " more");
    }
  }

  private void printPoint(SweepPoint point, Map<String, ReplayedRequests> replays) {
    Scenario scenario = point.scenario();
    RunSettings run = scenario.run();
    line("  " + CountText.of(scenario.machine().nodes(), "node") + ", seed " + scenario.seed());
    String warmup = run.autoWarmup() ? "automatic" : seconds(run.warmupNanos()) + " of";
    String duration = (run.precision() == null ? "" : "at least ") + seconds(run.durationNanos());
    String replications = CountText.of(run.replications(), "replication");
    line("  " + warmup + " warm-up, " + duration + " measured, " + replications);
    if (run.windowNanos() != null) {
      line("  " + window(run.windowNanos(), scenario.machine().network().latencyNanos()));
    }
    for (String name : scenario.classNames()) {
      WorkloadClass each = scenario.workloadClass(name);
      line(
          "  "
              + name
              + ": "
              + kind(each)
              + ", "
              + load(each.arrivals())
              + cycle(each.arrivals().cycle())
              + span(replays.get(name)));
    }
    for (Shift shift : point.writtenShifts()) {
      line("  at " + seconds(shift.atNanos()) + ": " + String.join(", ", shift.changes()));
    }
  }

  private static String window(long window, long latency) {
    return "windows of "
        + seconds(window)
        + (window > latency
            ? ", which delay a message between nodes by up to " + seconds(window - latency)
            : ", which change nothing: every message takes at least " + seconds(latency));
  }

  private static String kind(WorkloadClass workloadClass) {
    if (workloadClass.query() != null) {
      return "queries";
    }
    return workloadClass.steps().isEmpty()
        ? "transactions"
        : "jobs of " + CountText.of(workloadClass.steps().size(), "step");
  }

  private static String load(Arrivals arrivals) {
    if (arrivals.trace() != null) {
      return "replayed from " + arrivals.trace().source().file();
    }
    if (arrivals.terminals() != null) {
      String terminals = CountText.of(arrivals.terminals(), "terminal");
      return terminals + " with " + seconds(arrivals.thinkTimeNanos()) + " of think time";
    }
    if (arrivals.ratePerNode() != null) {
      return TerminalText.number(arrivals.ratePerNode()) + " a second at each node";
    }
    return arrivals.rate() == null
        ? "from a trace"
        : TerminalText.number(arrivals.rate()) + " a second";
  }

  private static String cycle(@Nullable Cycle cycle) {
    return cycle == null
        ? ""
        : ", times a cycle of %s whose mean factor is %s"
            .formatted(seconds(cycle.periodNanos()), TerminalText.number(cycle.meanFactor()));
  }

  private static String span(@Nullable ReplayedRequests replay) {
    return replay == null || replay.count() == 0
        ? ""
        : ": %s from %s to %s"
            .formatted(
                CountText.of(replay.count(), "request"),
                seconds(replay.arrivalNanos(0)),
                seconds(replay.arrivalNanos(replay.count() - 1)));
  }

  private static String seconds(long nanos) {
    return DecimalText.of(Time.seconds(nanos)) + " s";
  }

  private void line(String text) {
    out.println(TerminalText.printable(text));
  }
}
