package snsim.workload.trace;

import java.util.regex.Pattern;
import snsim.kernel.Time;
import snsim.workload.input.Problem;
import snsim.workload.setting.BadValueException;

/**
 * Reads the column of arrival times, which must all be of one kind, and finds the trace's start.
 */
final class ArrivalTimes {
  /** A number beyond three years is taken to count from an epoch, not from the trace's start. */
  private static final long LEAST_EPOCH_NANOS = 100_000_000 * Time.SECOND;

  private static final Pattern NUMBER_FORM =
      Pattern.compile("[-+]?\\.?\\d[\\d.,:\\h]{0,40}(?:[eE][-+]?\\d+|\\p{L}{1,4})?");

  private final DurationReader durations;
  private final TimestampReader timestamps;
  private String kind = "";
  private LogClock clock = LogClock.OFFSETS;
  private long earliest = Long.MAX_VALUE;

  ArrivalTimes(DurationReader durations, TimestampReader timestamps) {
    this.durations = durations;
    this.timestamps = timestamps;
  }

  /** Whether a cell has the form of a time, and so is no name or title. */
  static boolean looksLikeOne(String cell) {
    return NUMBER_FORM.matcher(cell).matches() || WrittenTimestamp.of(cell).isPresent();
  }

  /** Returns nanoseconds on the file's own scale. */
  long parse(String cell) {
    Long number = durations.parse(cell);
    if (number != null) {
      return number >= LEAST_EPOCH_NANOS
          ? note(number, LogClock.UTC, "an epoch number", cell)
          : note(number, LogClock.OFFSETS, "an offset", cell);
    }
    TimestampReader.ParsedTime moment = timestamps.parse(cell);
    if (moment == null) {
      throw new BadValueException(
          "expected a number or a timestamp such as 2024-01-31 13:45:00, found "
              + Problem.quote(cell));
    }
    return note(moment.nanos(), moment.clock(), describe(moment.clock()), cell);
  }

  LogClock clock() {
    return clock;
  }

  /** Returns the trace's time 0: offsets count from 0, and anything else from the earliest. */
  long origin() {
    return clock.equals(LogClock.OFFSETS) ? Math.min(0, earliest) : earliest;
  }

  private long note(long nanos, LogClock clockOfCell, String kindOfCell, String cell) {
    if (kind.isEmpty()) {
      kind = kindOfCell;
      clock = clockOfCell;
    } else if (!kind.equals(kindOfCell)) {
      String reason = Problem.quote(cell) + " is " + kindOfCell + ", but the first row has " + kind;
      throw clock.ambiguous() || clockOfCell.ambiguous()
          ? new MissingKeyException(reason, ZoneReader.REMEDY)
          : new BadValueException(reason);
    }
    earliest = Math.min(earliest, nanos);
    return nanos;
  }

  private static String describe(LogClock clock) {
    if (clock.ambiguous()) {
      return "a timestamp in one of the zones called " + clock.name();
    }
    return clock.equals(LogClock.UTC) ? "a timestamp with a zone" : "a timestamp without a zone";
  }
}
