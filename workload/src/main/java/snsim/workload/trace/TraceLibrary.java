package snsim.workload.trace;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.IntStream;
import snsim.kernel.Time;
import snsim.workload.input.BadInputException;
import snsim.workload.input.InputPosition;
import snsim.workload.scenario.Operator;
import snsim.workload.scenario.Scan;
import snsim.workload.scenario.Scenario;
import snsim.workload.scenario.Trace;
import snsim.workload.scenario.TraceFile;
import snsim.workload.scenario.WorkloadClass;
import snsim.workload.setting.AllowedRange;
import snsim.workload.setting.Quantity;

/** Reads the traces that scenarios name, each file once however many classes and points use it. */
public final class TraceLibrary {
  private static final double LONGEST_NANOS = AllowedRange.TIMES.max().doubleValue();

  private static final long LONG_GAP_NANOS = 12 * 3600 * Time.SECOND;

  private record CacheKey(TraceFile source, List<String> classValues, boolean alone) {}

  private record DelayKey(TraceRows rows, long nanos) {}

  private final Map<CacheKey, TraceLog> read = new HashMap<>();
  private final Map<DelayKey, TraceRows> delayed = new HashMap<>();

  /**
   * Returns the replay of each class that has a trace, by the class's name. All are on one clock.
   *
   * @throws BadInputException if a file cannot be read, or has a bad row
   */
  public synchronized SortedMap<String, ReplayedRequests> replays(Scenario scenario) {
    SortedMap<String, TraceLog> logs = logs(scenario);
    SharedTimeline timeline = new SharedTimeline(logs.values());
    SortedMap<String, ReplayedRequests> replays = new TreeMap<>();
    for (Map.Entry<String, TraceLog> log : logs.entrySet()) {
      WorkloadClass work = scenario.workloadClass(log.getKey());
      Trace trace = requireNonNull(work.arrivals().trace());
      int index = classValues(scenario, trace.source()).indexOf(classValue(log.getKey(), trace));
      TraceRows rows =
          delayed.computeIfAbsent(
              new DelayKey(log.getValue().rows().get(index), timeline.delayNanos(log.getValue())),
              key -> key.nanos() == 0 ? key.rows() : key.rows().delayed(key.nanos()));
      replays.put(log.getKey(), new ReplayedRequests(work, rows));
    }
    return replays;
  }

  /**
   * Reads a scenario's traces, and returns warnings of rows that the run would not measure.
   *
   * @throws BadInputException also if a request is larger than its class's work can be
   */
  public List<String> check(Scenario scenario) {
    SortedMap<String, ReplayedRequests> replays = replays(scenario);
    Collection<TraceLog> logs = logs(scenario).values();
    List<String> warnings = new ArrayList<>(new SharedTimeline(logs).warnings());
    if (logs.stream().map(TraceLog::file).distinct().count() > 1) {
      warnOfGap(replays).ifPresent(warnings::add);
    }
    long late = 0;
    long last = 0;
    for (Map.Entry<String, ReplayedRequests> entry : replays.entrySet()) {
      ReplayedRequests replay = entry.getValue();
      refuseOversized(scenario.workloadClass(entry.getKey()), replay);
      if (replay.count() == 0) {
        warnings.add("no row of the trace is replayed for the class " + entry.getKey());
      } else {
        late +=
            IntStream.range(0, replay.count())
                .filter(i -> replay.arrivalNanos(i) >= scenario.run().endNanos())
                .count();
        last = Math.max(last, replay.arrivalNanos(replay.count() - 1));
      }
    }
    if (late > 0) {
      warnings.add(
          "%s of the trace's requests arrive after the run ends at %s, the last at %s; lengthen run.duration to replay them"
              .formatted(
                  late,
                  Quantity.TIME.format((double) scenario.run().endNanos()),
                  Quantity.TIME.format((double) last)));
    }
    return warnings;
  }

  /** Returns the log of each class that has one, by the class's name. */
  private synchronized SortedMap<String, TraceLog> logs(Scenario scenario) {
    SortedMap<String, TraceFile> sources = new TreeMap<>();
    for (String name : scenario.classNames()) {
      Trace trace = scenario.workloadClass(name).arrivals().trace();
      if (trace != null) {
        sources.put(name, trace.source());
      }
    }
    boolean alone = sources.values().stream().map(TraceFile::file).distinct().count() == 1;
    SortedMap<String, TraceLog> logs = new TreeMap<>();
    sources.forEach(
        (name, source) ->
            logs.put(
                name,
                read.computeIfAbsent(
                    new CacheKey(source, classValues(scenario, source), alone),
                    key -> TraceReader.read(source, key.classValues(), alone))));
    return logs;
  }

  /** Logs of different days may have been meant to run side by side. */
  private static Optional<String> warnOfGap(SortedMap<String, ReplayedRequests> replays) {
    List<Map.Entry<String, ReplayedRequests>> inOrder =
        replays.entrySet().stream()
            .filter(each -> each.getValue().count() > 0)
            .sorted(Comparator.comparingLong(each -> each.getValue().arrivalNanos(0)))
            .toList();
    long busyUntil = Time.LIMIT;
    for (int i = 0; i < inOrder.size(); i++) {
      ReplayedRequests replay = inOrder.get(i).getValue();
      if (replay.arrivalNanos(0) - busyUntil > LONG_GAP_NANOS) {
        return Optional.of(
            "the class %s starts at %s, long after the earlier logs end, because all logs share one clock; to replay it beside them, set its `from`"
                .formatted(
                    inOrder.get(i).getKey(),
                    Quantity.TIME.format((double) replay.arrivalNanos(0))));
      }
      long last = replay.arrivalNanos(replay.count() - 1);
      busyUntil = i == 0 ? last : Math.max(busyUntil, last);
    }
    return Optional.empty();
  }

  private static void refuseOversized(WorkloadClass work, ReplayedRequests replay) {
    double most =
        work.query() == null
            ? LONGEST_NANOS / work.serviceNanos()
            : 1 / greatestSelectivity(work.query().operator());
    for (int i = 0; i < replay.count(); i++) {
      if (replay.scale(i) > most * (1 + 1e-9)) {
        Path file = requireNonNull(work.arrivals().trace()).source().file();
        String times = Quantity.NUMBER.format(new BigDecimal(replay.scale(i), new MathContext(4)));
        String limit =
            work.query() == null
                ? "it would take more than 1000 days"
                : "a scan would select more than all of its relation";
        throw new BadInputException(
            InputPosition.of(file.toString()).atLine((int) replay.line(i)),
            "this request is %s times its class's work, so that %s; is reference-size or the unit right?"
                .formatted(times, limit));
      }
    }
  }

  private static double greatestSelectivity(Operator operator) {
    return operator.scans().mapToDouble(Scan::selectivity).max().orElse(0);
  }

  /** Returns the values that any class takes from the same column of the same file. */
  private static List<String> classValues(Scenario scenario, TraceFile source) {
    Set<String> values = new TreeSet<>();
    for (String name : scenario.classNames()) {
      Trace trace = scenario.workloadClass(name).arrivals().trace();
      if (trace != null
          && trace.source().file().equals(source.file())
          && Objects.equals(trace.source().classColumn(), source.classColumn())) {
        values.add(classValue(name, trace));
      }
    }
    return List.copyOf(values);
  }

  private static String classValue(String name, Trace trace) {
    return trace.source().classColumn() == null
        ? ""
        : RowFilter.fold(Objects.requireNonNullElse(trace.classValue(), name));
  }
}
