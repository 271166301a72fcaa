package snsim.workload.trace;

import snsim.kernel.Time;
import snsim.workload.input.Problem;
import snsim.workload.setting.BadValueException;

/**
 * Reads the column of arrival times, which must all be of one kind, and finds the trace's start.
 */
final class ArrivalTimes {
  /** A number beyond three years is taken to count from an epoch, not from the trace's start. */
  private static final long LEAST_EPOCH_NANOS = 100_000_000 * Time.SECOND;

  private static final String OFFSET = "an offset";

  private final DurationReader durations;
  private final TimestampReader timestamps;
  private String kind = "";
  private long earliest = Long.MAX_VALUE;

  ArrivalTimes(DurationReader durations, TimestampReader timestamps) {
    this.durations = durations;
    this.timestamps = timestamps;
  }

  /** Returns nanoseconds on the file's own scale. */
  long parse(String cell) {
    Long number = durations.parse(cell);
    if (number != null) {
      return note(number, number >= LEAST_EPOCH_NANOS ? "an epoch number" : OFFSET, cell);
    }
    TimestampReader.ParsedTime moment = timestamps.parse(cell);
    if (moment == null) {
      throw new BadValueException(
          "expected a number or a timestamp such as 2024-01-31 13:45:00, found "
              + Problem.quote(cell));
    }
    return note(
        moment.nanos(),
        moment.zoned() ? "a timestamp with a zone" : "a timestamp without a zone",
        cell);
  }

  /** Returns the trace's time 0: offsets count from 0, and anything else from the earliest. */
  long origin() {
    return kind.equals(OFFSET) ? Math.min(0, earliest) : earliest;
  }

  private long note(long nanos, String kindOfCell, String cell) {
    if (kind.isEmpty()) {
      kind = kindOfCell;
    } else if (!kind.equals(kindOfCell)) {
      throw new BadValueException(
          Problem.quote(cell) + " is " + kindOfCell + ", but the first row has " + kind);
    }
    earliest = Math.min(earliest, nanos);
    return nanos;
  }
}
