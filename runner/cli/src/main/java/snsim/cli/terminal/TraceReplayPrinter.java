package snsim.cli.terminal;

import java.io.PrintWriter;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import snsim.experiment.ReplayedRun;
import snsim.experiment.results.Parameter;
import snsim.experiment.totals.Histogram;
import snsim.experiment.totals.RequestTimes;
import snsim.kernel.Time;
import snsim.workload.trace.ReplayedRequests;

/** Prints the percentiles of a trace's requests over all classes, beside the measured ones. */
public final class TraceReplayPrinter {

  private final Histogram.Builder simulated = new Histogram.Builder();
  private final Histogram.Builder measured = new Histogram.Builder();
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
    for (int i = 0; run.arrived(times, i); i++) {
      if (replay.arrivalNanos(i) < run.warmupNanos()) {
        continue;
      }
      // A request that was cancelled or has not ended counts with the time that it is known to
      // take.
      long nanos =
          times.ended(i)
              ? Time.ofSeconds(Math.abs(times.seconds()[i]))
              : run.endNanos() - replay.arrivalNanos(i);
      simulated.add(nanos, 1);
      unfinished += times.completed(i) ? 0 : 1;
      if (!Double.isNaN(replay.measuredSeconds(i))) {
        measured.add(Time.ofSeconds(replay.measuredSeconds(i)), 1);
      }
    }
  }

  private void addTo(TextTable row) {
    String bound = unfinished > 0 ? ">= " : "";
    row.figure("completed", String.valueOf(simulated.build().count() - unfinished))
        .figure("unfinished", String.valueOf(unfinished))
        .figure("p50", bound + seconds(simulated.build(), 0.50))
        .figure("p95", bound + seconds(simulated.build(), 0.95))
        .figure("measured p50", seconds(measured.build(), 0.50))
        .figure("measured p95", seconds(measured.build(), 0.95));
  }

  private static String seconds(Histogram nanos, double share) {
    return nanos.count() == 0
        ? ""
        : TerminalText.number(Time.seconds((double) nanos.quantileNanos(share)));
  }
}
