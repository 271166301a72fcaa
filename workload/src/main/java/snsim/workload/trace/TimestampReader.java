package snsim.workload.trace;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.Month;
import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import snsim.kernel.Time;
import snsim.workload.input.Problem;
import snsim.workload.scenario.TraceFile.DateOrder;
import snsim.workload.setting.BadValueException;

/** Reads dates with times of day in the common forms, and never guesses what 01/02/2024 is. */
record TimestampReader(FormatEvidence<DateOrder> evidence) {
  /** A moment in nanoseconds since 1970. One without a zone is taken as UTC. */
  record ParsedTime(long nanos, boolean zoned) {}

  private static final String TIME_OF_DAY =
      "(?:(?:T|,?\\h+)(?<hour>\\d{1,2}):(?<minute>\\d\\d)(?::(?<second>\\d\\d)(?:[.,](?<fraction>\\d{1,12}))?)?\\h*(?<half>[AP]M)?"
          + "\\h*(?<zone>Z|UTC|GMT|(?:UTC|GMT)?[-+]\\d\\d(?::?\\d\\d)?)?)?";
  private static final Pattern FORM =
      Pattern.compile(
          "(?<a>\\d{1,4}|[a-z]{3,9})(?<mark>[-/. ]) ?(?<b>\\d{1,2}|[a-z]{3,9})(?:[-/.,] ?| )(?<c>\\d{4}|\\d{1,2})"
              + TIME_OF_DAY,
          Pattern.CASE_INSENSITIVE);
  private static final int MONTHS = 12;
  private static final int HALF_DAY_HOURS = 12;
  private static final int LAST_YEAR = 2115;

  /** Returns the order of day and month if the cell allows only one, as 31/01/2024 does. */
  static Optional<DateOrder> provenBy(String cell) {
    Matcher form = FORM.matcher(cell);
    if (!form.matches() || !form.group("a").matches("\\d{1,2}") || !isNumber(form.group("b"))) {
      return Optional.empty();
    }
    if (Integer.parseInt(form.group("a")) > MONTHS) {
      return Optional.of(DateOrder.DAY_FIRST);
    }
    return Integer.parseInt(form.group("b")) > MONTHS
        ? Optional.of(DateOrder.MONTH_FIRST)
        : Optional.empty();
  }

  /** Returns null if the text has no such form. */
  @Nullable ParsedTime parse(String cell) {
    Matcher form = FORM.matcher(cell);
    if (!form.matches()) {
      return null;
    }
    try {
      LocalDate date = date(form, cell);
      if (date.getYear() < LocalDate.EPOCH.getYear() - 1 || date.getYear() > LAST_YEAR) {
        throw new DateTimeException("the year is not from 1969 to " + LAST_YEAR);
      }
      String zone = form.group("zone");
      String offset = zone == null ? "" : zone.replaceAll("[a-zA-Z]", "");
      LocalTime time = time(form);
      long seconds =
          date.toEpochSecond(time, offset.isEmpty() ? ZoneOffset.UTC : ZoneOffset.of(offset));
      return new ParsedTime(seconds * Time.SECOND + time.toNanoOfDay() % Time.SECOND, zone != null);
    } catch (DateTimeException | NumberFormatException e) {
      throw new BadValueException(
          Problem.quote(cell) + " is not a valid date and time: " + e.getMessage());
    }
  }

  private LocalDate date(Matcher form, String cell) {
    String a = form.group("a");
    String b = form.group("b");
    int c = Integer.parseInt(form.group("c"));
    if (isNumber(a) && a.length() > 2) {
      return LocalDate.of(Integer.parseInt(a), month(b), c);
    }
    int year = form.group("c").length() > 2 ? c : 2000 + c;
    boolean dayFirst = !isNumber(b) || (isNumber(a) && isDayFirst(form, cell));
    return dayFirst
        ? LocalDate.of(year, month(b), Integer.parseInt(a))
        : LocalDate.of(year, month(a), Integer.parseInt(b));
  }

  private boolean isDayFirst(Matcher form, String cell) {
    if (Integer.parseInt(form.group("a")) == Integer.parseInt(form.group("b"))) {
      return true;
    }
    Optional<DateOrder> order = evidence.reading();
    if (order.isEmpty() && !form.group("mark").equals(".")) {
      throw new MissingKeyException(
          Problem.quote(cell)
              + " is ambiguous: the file's dates do not settle whether the day or the month comes first",
          "date-order = day-first or month-first");
    }
    return order.orElse(DateOrder.DAY_FIRST) == DateOrder.DAY_FIRST;
  }

  private static LocalTime time(Matcher form) {
    if (form.group("hour") == null) {
      return LocalTime.MIDNIGHT;
    }
    int hour = Integer.parseInt(form.group("hour"));
    String half = form.group("half");
    if (half != null && hour <= HALF_DAY_HOURS) {
      hour = hour % HALF_DAY_HOURS + (half.equalsIgnoreCase("PM") ? HALF_DAY_HOURS : 0);
    }
    String fraction = Objects.requireNonNullElse(form.group("fraction"), "") + "000000000";
    int second = Integer.parseInt(Objects.requireNonNullElse(form.group("second"), "0"));
    return LocalTime.of(
        hour, Integer.parseInt(form.group("minute")), second, Integer.parseInt(fraction, 0, 9, 10));
  }

  private static int month(String text) {
    if (isNumber(text)) {
      return Integer.parseInt(text);
    }
    return Arrays.stream(Month.values())
        .filter(month -> month.name().startsWith(text.toUpperCase(Locale.ROOT)))
        .findFirst()
        .orElseThrow(() -> new DateTimeException("no month is called " + text))
        .getValue();
  }

  private static boolean isNumber(String text) {
    return Character.isDigit(text.charAt(0));
  }
}
