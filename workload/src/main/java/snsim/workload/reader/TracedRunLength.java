package snsim.workload.reader;

import java.math.BigDecimal;
import java.util.Optional;
import snsim.kernel.Time;
import snsim.workload.hocon.HoconObject;
import snsim.workload.hocon.HoconValue;
import snsim.workload.hocon.Key;
import snsim.workload.scenario.Scenario;
import snsim.workload.scenario.Trace;
import snsim.workload.scenario.WorkloadClass;
import snsim.workload.setting.AllowedRange;
import snsim.workload.setting.Quantity;
import snsim.workload.trace.TraceLibrary;

/**
 * Gives a scenario that replays a trace the warm-up and the duration that it leaves out, so that
 * the trace is measured whole. They become keys like any other, which the resolved text spells out.
 */
record TracedRunLength(TraceLibrary traces) {
  private static final Key WARMUP = Key.of("run", "warmup");
  private static final Key DURATION = Key.of("run", "duration");

  /**
   * Returns the keys with those two added; nothing if both are given, or there is no trace.
   *
   * @param scenario what the given keys say, with the usual defaults
   */
  Optional<HoconObject> complete(HoconObject given, Scenario scenario) {
    boolean warmupGiven = given.at(WARMUP) instanceof HoconValue.Scalar;
    boolean durationGiven = given.at(DURATION) instanceof HoconValue.Scalar;
    if ((warmupGiven && durationGiven)
        || scenario.classes().stream().allMatch(each -> each.arrivals().trace() == null)) {
      return Optional.empty();
    }
    HoconObject keys = warmupGiven ? given : with(given, WARMUP, 0);
    long warmup = warmupGiven ? scenario.run().warmupNanos() : 0;
    return Optional.of(durationGiven ? keys : with(keys, DURATION, duration(scenario, warmup)));
  }

  /** Reaches the first whole second after the last arrival. */
  private long duration(Scenario scenario, long warmupNanos) {
    long last =
        traces.replays(scenario).values().stream()
            .filter(replay -> replay.count() > 0)
            .mapToLong(replay -> replay.arrivalNanos(replay.count() - 1))
            .max()
            .orElse(0);
    long end = (Math.min(last, Time.LIMIT) / Time.SECOND + 1) * Time.SECOND;
    long longest = AllowedRange.TIMES.max().longValue();
    return Math.min(longest, Math.max(shortest(scenario), end - warmupNanos));
  }

  /**
   * A few rows still get the usual duration. It shrinks with {@code time-scale}, or else it would
   * hide the higher load among idle time.
   */
  private static long shortest(Scenario scenario) {
    double scale = 0;
    for (WorkloadClass each : scenario.classes()) {
      Trace trace = each.arrivals().trace();
      scale = Math.max(scale, trace == null ? 1 : Math.min(1, trace.timeScale()));
    }
    return Math.round(scale * (double) scenario.run().durationNanos());
  }

  private static HoconObject with(HoconObject keys, Key key, long nanos) {
    String time = Quantity.TIME.format(BigDecimal.valueOf(nanos));
    return keys.with(HoconObject.of(key, new HoconValue.Scalar(time, keys.placeOf(key))));
  }
}
