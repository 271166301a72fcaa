package snsim.workload.trace;

import java.util.Collection;
import java.util.List;
import java.util.Optional;
import snsim.workload.input.BadInputException;
import snsim.workload.input.InputPosition;

/**
 * Puts the logs of one scenario on one clock. The run starts at the earliest timestamp of any log,
 * and offsets count from that start.
 */
final class SharedTimeline {
  private final List<TraceLog> dated;
  private final List<TraceLog> undated;

  /** Throws {@link BadInputException} if a log's zone is ambiguous and another's differs. */
  SharedTimeline(Collection<TraceLog> logs) {
    dated = logs.stream().filter(log -> !log.clock().equals(LogClock.OFFSETS)).toList();
    undated = logs.stream().filter(log -> log.clock().equals(LogClock.OFFSETS)).toList();
    for (TraceLog log : dated) {
      Optional<TraceLog> other = log.clock().ambiguous() ? onAnotherClock(log) : Optional.empty();
      if (other.isPresent()) {
        throw new BadInputException(
            InputPosition.of(log.file().toString()),
            "several zones are called %s, so its times cannot be set beside those of %s; set %s"
                .formatted(log.clock().name(), other.get().file(), ZoneReader.REMEDY));
      }
    }
  }

  /** Returns how long after the first log of its kind a log starts. */
  long delayNanos(TraceLog log) {
    List<TraceLog> peers = log.clock().equals(LogClock.OFFSETS) ? undated : dated;
    return log.originNanos() - peers.stream().mapToLong(TraceLog::originNanos).min().orElseThrow();
  }

  /** Returns a warning for each log whose zone had to be assumed. */
  List<String> warnings() {
    return dated.stream()
        .filter(log -> log.clock().equals(LogClock.LOCAL))
        .flatMap(
            log ->
                onAnotherClock(log).stream()
                    .map(
                        other ->
                            "the times in %s have no zone, and are taken as UTC beside those in %s; set %s"
                                .formatted(log.file(), other.file(), ZoneReader.REMEDY)))
        .distinct()
        .toList();
  }

  private Optional<TraceLog> onAnotherClock(TraceLog log) {
    return dated.stream().filter(other -> !other.clock().equals(log.clock())).findFirst();
  }
}
