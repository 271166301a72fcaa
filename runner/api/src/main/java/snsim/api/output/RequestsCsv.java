package snsim.api.output;

import java.io.IOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import snsim.api.files.Csv;
import snsim.experiment.ReplayedRun;
import snsim.experiment.totals.RequestTimes;
import snsim.kernel.Time;
import snsim.workload.trace.ReplayedRequests;

/** Writes requests.csv: a row for each request of a trace in each run. */
final class RequestsCsv {
  private static final List<String> COLUMNS =
      List.of(
          "replication", "class", "line", "arrival_s", "status", "response_time_s", "measured_s");
  private static final MathContext FLOAT_DIGITS = new MathContext(7);

  private RequestsCsv() {}

  static void write(Writer out, List<ReplayedRun> runs) throws IOException {
    List<String> header = new ArrayList<>(List.of("point"));
    runs.get(0).parameters().forEach(parameter -> header.add(parameter.key()));
    header.addAll(COLUMNS);
    Csv csv = new Csv(out, header);
    for (ReplayedRun run : runs) {
      for (RequestTimes times : run.times().get()) {
        write(csv, run, times);
      }
    }
  }

  private static void write(Csv csv, ReplayedRun run, RequestTimes times) throws IOException {
    List<@Nullable Object> head = new ArrayList<>(List.of(run.point()));
    run.parameters().forEach(parameter -> head.add(parameter.value()));
    head.addAll(List.of(run.replication(), times.workloadClass()));
    ReplayedRequests replay = run.replayOf(times);
    for (int i = 0; i < replay.count(); i++) {
      List<@Nullable Object> row = new ArrayList<>(head);
      row.add(replay.line(i));
      row.add(Time.seconds((double) replay.arrivalNanos(i)));
      // A request that arrived in the follow-up was not followed to its end, so none of them
      // counts.
      boolean arrived = run.arrived(times, i);
      row.add(arrived ? status(times, i) : "not-arrived");
      row.add(
          arrived && times.ended(i)
              ? new BigDecimal(Math.abs(times.seconds()[i]), FLOAT_DIGITS).doubleValue()
              : null);
      row.add(replay.measuredSeconds(i));
      csv.row(row);
    }
  }

  private static String status(RequestTimes times, int request) {
    if (times.ended(request)) {
      return times.completed(request) ? "completed" : "cancelled";
    }
    return "in-flight";
  }
}
