package snsim.workload.trace;

import java.time.LocalTime;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A date with a time of day, in any of the forms that logs have, split into its parts. */
final class WrittenTimestamp {
  private static final String MONTH =
      "(?:jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)[a-z]{0,6}";
  private static final String DATE =
      "(?<a>\\d{1,4}|%1$s)(?<mark>[-/. ]) ?(?<b>\\d{1,2}|%1$s)(?:[-/.,] ?| )(?<c>\\d{4}|\\d{1,2})"
          .formatted(MONTH);
  private static final String TIME_OF_DAY =
      "(?:[-T:_]|,?\\h+)(?<hour>\\d{1,2})(?<colon>[:.])(?<minute>\\d\\d)"
          + "(?:\\k<colon>(?<second>\\d\\d)(?:[.,](?<fraction>\\d{1,12}))?)?\\h*(?:(?<half>[AP]M)\\b)?";
  private static final String ZONE =
      "\\h*(?:Z(?=\\[)|(?:UTC|GMT)?(?<sign>[-+])(?<hours>\\d\\d?)(?::?(?<minutes>\\d\\d))?)?"
          + "(?:\\h*[\\[(]?(?<zone>[a-z]+(?:[/ ][a-z][-+\\w]*){0,4})[\\])]?)?";
  private static final Pattern FORM = pattern(DATE + "(?:" + TIME_OF_DAY + ZONE + ")?");

  /** These bring the other forms into the usual one. */
  private static final List<Respelling> RESPELLINGS =
      List.of(
          // [31/Mar/2025:09:00:00 +0200], of web servers
          new Respelling(pattern("\\[(.*)\\]"), "$1"),
          // Mon, 31 Mar 2025 09:00:00 GMT
          new Respelling(pattern("(?:mon|tue|wed|thu|fri|sat|sun)[a-z]*,? +(.*)"), "$1"),
          // Mar 31 09:00:00 CEST 2025, of `date` and Java
          new Respelling(pattern("([a-z]{3}) +(\\d\\d?) (\\d.*) (\\d{4})"), "$1 $2 $4 $3"),
          // 20250331T090000Z
          new Respelling(
              pattern("(\\d{4})(\\d\\d)(\\d\\d)[T ](\\d\\d):?(\\d\\d):?(\\d\\d.*)"),
              "$1-$2-$3 $4:$5:$6"));

  private static final int LONGEST = 100;
  private static final int HALF_DAY_HOURS = 12;

  private record Respelling(Pattern form, String replacement) {
    String applyTo(String text) {
      Matcher match = form.matcher(text);
      return match.matches() ? match.replaceFirst(replacement) : text;
    }
  }

  private final Matcher form;

  private WrittenTimestamp(Matcher form) {
    this.form = form;
  }

  /** Returns nothing if the text has no such form. */
  static Optional<WrittenTimestamp> of(String cell) {
    if (cell.length() > LONGEST) {
      return Optional.empty();
    }
    Matcher form = FORM.matcher(cell);
    if (form.matches()) {
      return Optional.of(new WrittenTimestamp(form));
    }
    String text = cell;
    for (Respelling respelling : RESPELLINGS) {
      text = respelling.applyTo(text);
    }
    return form.reset(text).matches() ? Optional.of(new WrittenTimestamp(form)) : Optional.empty();
  }

  WrittenDate date() {
    return new WrittenDate(form.group("a"), form.group("b"), form.group("c"));
  }

  /** Whether points separate the date's parts. No country that writes so has the month first. */
  boolean dotted() {
    return form.group("mark").equals(".");
  }

  LocalTime time() {
    int hour = number("hour");
    String half = form.group("half");
    if (half != null && hour <= HALF_DAY_HOURS) {
      hour = hour % HALF_DAY_HOURS + (half.equalsIgnoreCase("PM") ? HALF_DAY_HOURS : 0);
    }
    String fraction = Objects.requireNonNullElse(form.group("fraction"), "") + "000000000";
    return LocalTime.of(
        hour, number("minute"), number("second"), Integer.parseInt(fraction, 0, 9, 10));
  }

  /** Returns the offset from UTC, if it is given in numbers. */
  Optional<ZoneOffset> offset() {
    int sign = "-".equals(form.group("sign")) ? -1 : 1;
    return form.group("sign") == null
        ? Optional.empty()
        : Optional.of(ZoneOffset.ofHoursMinutes(sign * number("hours"), sign * number("minutes")));
  }

  /** Returns the name of the zone, or "". */
  String zoneName() {
    return Objects.requireNonNullElse(form.group("zone"), "");
  }

  private int number(String group) {
    return Integer.parseInt(Objects.requireNonNullElse(form.group(group), "0"));
  }

  private static Pattern pattern(String regex) {
    return Pattern.compile(regex, Pattern.CASE_INSENSITIVE);
  }
}
