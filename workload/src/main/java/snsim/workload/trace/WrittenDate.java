package snsim.workload.trace;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.Month;
import java.util.Arrays;
import java.util.Collection;
import java.util.Locale;
import java.util.LongSummaryStatistics;
import java.util.Optional;
import java.util.Set;
import snsim.workload.scenario.TraceFile.DateOrder;

/** A date's three parts as they were written. Each is a number, or the name of a month. */
record WrittenDate(String first, String second, String third) {
  private static final int MONTHS = 12;

  /** As in POSIX, 69 is 1969 and 68 is 2068. */
  private static final int FIRST_SHORT_YEAR = 1969;

  private static final long INVALID = Long.MAX_VALUE;

  /**
   * Returns whether dates such as 25/03/31 begin with their year; both answers if they leave it
   * open. The year is taken to be last, as is usual, only if that brings the dates closer together.
   *
   * @param alone whether no other log shares the clock, so that a log of one day needs no date
   */
  static Set<Boolean> beginWithYear(Collection<WrittenDate> dates, boolean alone) {
    long yearFirst = spanDays(dates, DateOrder.YEAR_FIRST);
    long yearLast =
        Math.min(spanDays(dates, DateOrder.DAY_FIRST), spanDays(dates, DateOrder.MONTH_FIRST));
    if (yearFirst == INVALID || yearLast < yearFirst || (yearLast == 0 && alone)) {
      return Set.of(false);
    }
    return yearLast == INVALID ? Set.of(true) : Set.of(true, false);
  }

  /** Returns the order if the form of the parts shows it, as in 2025-03-31 or Mar 31 2025. */
  Optional<DateOrder> orderByForm() {
    if (!isNumber(first)) {
      return Optional.of(DateOrder.MONTH_FIRST);
    }
    return first.length() > 2 ? Optional.of(DateOrder.YEAR_FIRST) : Optional.empty();
  }

  /** Whether the year could be at either end. */
  boolean hasShortYear() {
    return orderByForm().isEmpty() && third.length() <= 2;
  }

  /** Whether day and month could be taken for each other, with another date as the result. */
  boolean needsDayOrder() {
    return isNumber(second) && Integer.parseInt(first) != Integer.parseInt(second);
  }

  /** Returns the order of day and month if the date allows only one, as 31/01/2024 does. */
  Optional<DateOrder> provenDayOrder() {
    if (orderByForm().isPresent() || !isNumber(second)) {
      return Optional.empty();
    }
    if (Integer.parseInt(first) > MONTHS) {
      return Optional.of(DateOrder.DAY_FIRST);
    }
    return Integer.parseInt(second) > MONTHS
        ? Optional.of(DateOrder.MONTH_FIRST)
        : Optional.empty();
  }

  /** Returns the date, or throws {@link DateTimeException} if there is none in that order. */
  LocalDate in(DateOrder order) {
    return switch (order) {
      case DAY_FIRST -> LocalDate.of(year(third), month(second), day(first));
      case MONTH_FIRST -> LocalDate.of(year(third), month(first), day(second));
      case YEAR_FIRST -> LocalDate.of(year(first), month(second), day(third));
    };
  }

  private static long spanDays(Collection<WrittenDate> dates, DateOrder order) {
    try {
      LongSummaryStatistics days =
          dates.stream().mapToLong(date -> date.in(order).toEpochDay()).summaryStatistics();
      return days.getMax() - days.getMin();
    } catch (DateTimeException e) {
      return INVALID;
    }
  }

  private static int year(String text) {
    if (text.length() < 2) {
      throw new DateTimeException("a year has two digits or four");
    }
    int year = Integer.parseInt(text);
    return text.length() > 2
        ? year
        : FIRST_SHORT_YEAR + Math.floorMod(year - FIRST_SHORT_YEAR, 100);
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

  private static int day(String text) {
    if (!isNumber(text)) {
      throw new DateTimeException("no day is called " + text);
    }
    return Integer.parseInt(text);
  }

  private static boolean isNumber(String text) {
    return Character.isDigit(text.charAt(0));
  }
}
