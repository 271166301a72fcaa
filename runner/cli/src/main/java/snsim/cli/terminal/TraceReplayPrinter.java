package snsim.cli.terminal;

import java.io.PrintWriter;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.HdrHistogram.Histogram;
import snsim.experiment.ReplayedRun;
import snsim.experiment.results.Parameter;
import snsim.experiment.run.RequestTimes;
import snsim.kernel.Time;
import snsim.workload.trace.ReplayedRequests;

/** Prints the percentiles of a trace's requests over all classes, beside the measured ones. */
public final class TraceReplayPrinter {
  private static final int DIGITS = 3;

  private final Histogram simulated = new Histogram(DIGITS);
  private final Histogram measured = new Histogram(DIGITS);
  private long unfinished;

  private TraceReplayPrinter() {}

  /** Prints a row for each point, and nothing if no trace was replayed. */
  public static void print(List<ReplayedRun> runs, PrintWriter out) {
    if (runs.isEmpty()) {
      return;
    }
    TextTable table = new TextTable();
    Map<Integer, List<ReplayedRun>> byPoint =
        runs.stream()
            .collect(Collectors.groupingBy(ReplayedRun::point, TreeMap::new, Collectors.toList()));
    for (List<ReplayedRun> replications : byPoint.values()) {
      TraceReplayPrinter point = new TraceReplayPrinter();
      replications.forEach(run -> run.times().get().forEach(times -> point.add(run, times)));
      point.addTo(table.row().name("point", Parameter.label(replications.get(0).parameters())));
    }
    out.println();
    out.println("Response times in seconds of all traced requests that arrived after the warm-up:");
    table.print(out);
  }

  private void add(ReplayedRun run, RequestTimes times) {
    ReplayedRequests replay = run.replayOf(times);
    for (int i = 0; i < replay.count() && replay.arrivalNanos(i) < run.endNanos(); i++) {
      if (replay.arrivalNanos(i) < run.warmupNanos()) {
        continue;
      }
      if (times.completed(i)) {
        simulated.recordValue(Time.ofSeconds(times.seconds()[i]));
      } else {
        unfinished++;
      }
      if (!Double.isNaN(replay.measuredSeconds(i))) {
        measured.recordValue(Time.ofSeconds(replay.measuredSeconds(i)));
      }
    }
  }

  private void addTo(TextTable row) {
    row.figure("completed", String.valueOf(simulated.getTotalCount()))
        .figure("unfinished", String.valueOf(unfinished))
        .figure("p50", seconds(simulated, 50))
        .figure("p95", seconds(simulated, 95))
        .figure("measured p50", seconds(measured, 50))
        .figure("measured p95", seconds(measured, 95));
  }

  private static String seconds(Histogram nanos, double percentile) {
    return nanos.getTotalCount() == 0
        ? ""
        : TerminalText.number(Time.seconds((double) nanos.getValueAtPercentile(percentile)));
  }
}
