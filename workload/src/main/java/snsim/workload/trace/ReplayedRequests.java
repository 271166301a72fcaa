package snsim.workload.trace;

import static java.util.Objects.requireNonNull;

import snsim.kernel.Time;
import snsim.workload.scenario.Query;
import snsim.workload.scenario.Scan;
import snsim.workload.scenario.Trace;
import snsim.workload.scenario.WorkloadClass;
import snsim.workload.setting.SettingRecords;

/**
 * One class's requests from a trace, numbered from 0, limited to the replayed period and scaled in
 * time.
 */
public final class ReplayedRequests {
  private final TraceRows rows;
  private final Trace trace;
  private final int first;
  private final int count;

  /** The size or demand at which a request does the class's work unscaled; 0 if none is scaled. */
  private final double reference;

  /** Takes a class that has a trace, and that trace's rows. */
  public ReplayedRequests(WorkloadClass work, TraceRows rows) {
    this.rows = rows;
    trace = requireNonNull(work.arrivals().trace());
    first = rows.firstFrom(trace.fromNanos());
    count = rows.firstFrom(trace.toNanos() == null ? Time.NEVER : trace.toNanos()) - first;
    if (trace.source().demandColumn() != null) {
      reference = work.serviceNanos();
    } else {
      reference =
          trace.source().sizeColumn() == null ? 0 : trace.referenceSize() * TraceField.SIZE_STEPS;
    }
  }

  /** Returns all of the class's rows, replayed or not. */
  public TraceRows rows() {
    return rows;
  }

  /** Returns the number of requests. */
  public int count() {
    return count;
  }

  /** Returns when a request arrives, since the start of the run. */
  public long arrivalNanos(int request) {
    long offset = rows.get(first + request, TraceField.TIME) - trace.fromNanos();
    return trace.timeScale() == 1 ? offset : Math.round((double) offset * trace.timeScale());
  }

  /** Returns the line of the file on which a request starts. */
  public long line(int request) {
    return rows.get(first + request, TraceField.LINE);
  }

  /** Counts the requests that arrive before a time. */
  public int countBefore(long atNanos) {
    return firstFrom(atNanos, 0);
  }

  /** Counts the requests that arrive at one instant, from the lines above the given one. */
  public int countAt(long atNanos, long line) {
    int from = firstFrom(atNanos, 0);
    return from == count || arrivalNanos(from) > atNanos ? 0 : firstFrom(atNanos, line) - from;
  }

  /** Returns a request's work as a multiple of its class's work in the scenario. */
  public double scale(int request) {
    return reference == 0 ? 1 : (double) rows.get(first + request, TraceField.AMOUNT) / reference;
  }

  /** Returns a request's measured response time, or NaN if the trace gives none. */
  public double measuredSeconds(int request) {
    long stored = rows.get(first + request, TraceField.MEASURED);
    return stored == 0 ? Double.NaN : Time.seconds((double) (stored - TraceField.MEASURED_OFFSET));
  }

  /** Returns a query whose scans each select the given multiple of what they did. */
  public static Query scaled(Query query, double scale) {
    return scale == 1
        ? query
        : SettingRecords.replaceAll(
            Query.class,
            query,
            Scan.class,
            scan ->
                SettingRecords.with(
                    Scan.class, scan, "selectivity", Math.min(1, scan.selectivity() * scale)));
  }

  private int firstFrom(long atNanos, long line) {
    return TraceRows.search(
        count, i -> arrivalNanos(i) > atNanos || (arrivalNanos(i) == atNanos && line(i) >= line));
  }
}
