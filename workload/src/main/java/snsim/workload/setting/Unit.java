package snsim.workload.setting;

import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/**
 * A unit of measure, and the units of each quantity.
 *
 * @param symbol how it is written out
 * @param factor its size in the quantity's base unit
 * @param aliases what else is read as it, in lower case
 */
record Unit(String symbol, BigDecimal factor, List<String> aliases) {
  static final List<Unit> TIME =
      List.of(
          of("ns", "1", "nsec nano nanosecond"),
          of("us", "1e3", "\u00b5s \u03bcs usec \u00b5sec \u03bcsec micro microsecond"),
          of("ms", "1e6", "msec milli millisecond"),
          of("s", "1e9", "sec second"),
          of("min", "60e9", "m mins minute"),
          of("h", "3600e9", "hr hour"),
          of("d", "86400e9", "day"));

  static final List<Unit> SIZE =
      List.of(
          of("B", "1", "byte"),
          of("kB", "1e3", "kilobyte"),
          of("KiB", "1024", "ki kibibyte"),
          of("MB", "1e6", "megabyte"),
          of("MiB", "1048576", "mi mebibyte"),
          of("GB", "1e9", "gigabyte"),
          of("GiB", "1073741824", "gi gibibyte"),
          of("TB", "1e12", "terabyte"),
          of("TiB", "1099511627776", "ti tebibyte"),
          of("PB", "1e15", "petabyte"),
          of("PiB", "1125899906842624", "pi pebibyte"));

  static final List<Unit> DATA_RATE =
      Stream.concat(
              SIZE.stream().map(Unit::perSecond),
              Stream.of(
                  of("bit/s", "0.125", "bps"),
                  of("kbit/s", "125", "kbps"),
                  of("Mbit/s", "125e3", "mbps"),
                  of("Gbit/s", "125e6", "gbps"),
                  of("Tbit/s", "125e9", "tbps")))
          .toList();

  static final Unit NONE = of("", "1", "");
  static final Unit PERCENT = of("%", "0.01", "percent");

  /** Takes the factor as decimal text, and the aliases with spaces between them. */
  private static Unit of(String symbol, String factor, String aliases) {
    return new Unit(
        symbol,
        new BigDecimal(factor),
        aliases.isEmpty() ? List.of() : List.of(aliases.split(" ", -1)));
  }

  /** Whether the text names this unit, in any letter case and perhaps in the plural. */
  boolean isNamed(String text) {
    String lower = text.toLowerCase(Locale.ROOT);
    return symbol.equalsIgnoreCase(text)
        || aliases.contains(lower)
        || (lower.length() > 2
            && lower.endsWith("s")
            && aliases.contains(lower.substring(0, lower.length() - 1)));
  }

  /** Returns the data rate of one such unit of size a second. */
  private Unit perSecond() {
    return new Unit(symbol + "/s", factor, List.of(symbol.toLowerCase(Locale.ROOT) + "/sec"));
  }
}
