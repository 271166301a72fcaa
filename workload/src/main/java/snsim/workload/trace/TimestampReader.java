package snsim.workload.trace;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.time.temporal.ChronoField;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import snsim.kernel.Time;
import snsim.workload.input.Problem;
import snsim.workload.scenario.TraceFile.DateOrder;
import snsim.workload.setting.BadValueException;

/**
 * Reads dates with times of day, and never guesses what 01/02/2024 or 25/03/31 is.
 *
 * @param yearFirst whether a year of two digits comes first
 */
record TimestampReader(
    FormatEvidence<DateOrder> dayOrder, FormatEvidence<Boolean> yearFirst, ZoneReader zones) {
  /** A moment in nanoseconds since 1970 began on its clock. */
  record ParsedTime(long nanos, LogClock clock) {}

  private static final int LAST_YEAR = 2115;

  /** Returns null if the text has no such form. */
  @Nullable ParsedTime parse(String cell) {
    try {
      return WrittenTimestamp.of(cell).map(written -> parse(written, cell)).orElse(null);
    } catch (DateTimeException e) {
      throw new BadValueException(
          Problem.quote(cell) + " is not a valid date and time: " + e.getMessage());
    }
  }

  private ParsedTime parse(WrittenTimestamp written, String cell) {
    LocalDate date = written.date().in(orderOf(written, cell));
    if (date.getYear() < LocalDate.EPOCH.getYear() - 1 || date.getYear() > LAST_YEAR) {
      throw new DateTimeException("the year is not from 1969 to " + LAST_YEAR);
    }
    LocalDateTime time = date.atTime(written.time());
    Optional<ZoneOffset> offset =
        written.offset().or(() -> zones.offsetOf(time, written.zoneName()));
    return new ParsedTime(
        time.toEpochSecond(offset.orElse(ZoneOffset.UTC)) * Time.SECOND
            + time.get(ChronoField.NANO_OF_SECOND),
        offset.isPresent()
            ? LogClock.UTC
            : new LogClock(written.zoneName().toUpperCase(Locale.ROOT)));
  }

  private DateOrder orderOf(WrittenTimestamp written, String cell) {
    WrittenDate date = written.date();
    if (date.orderByForm().isPresent()) {
      return date.orderByForm().get();
    }
    if (date.hasShortYear()
        && yearFirst.reading().orElseThrow(() -> ambiguous(cell, "the year comes first or last"))) {
      return DateOrder.YEAR_FIRST;
    }
    if (!date.needsDayOrder()) {
      return DateOrder.DAY_FIRST;
    }
    return dayOrder
        .reading()
        .or(() -> written.dotted() ? Optional.of(DateOrder.DAY_FIRST) : Optional.empty())
        .orElseThrow(() -> ambiguous(cell, "the day or the month comes first"));
  }

  private static MissingKeyException ambiguous(String cell, String question) {
    return new MissingKeyException(
        Problem.quote(cell) + " is ambiguous: the file's dates do not settle whether " + question,
        "date-order = day-first, month-first or year-first");
  }
}
