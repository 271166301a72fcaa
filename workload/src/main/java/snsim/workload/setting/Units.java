package snsim.workload.setting;

import java.util.List;
import java.util.stream.Stream;

/** The units of each quantity. */
final class Units {
  static final List<Unit> TIME =
      List.of(
          Unit.of("ns", "1", "nsec nano nanosecond"),
          Unit.of("us", "1e3", "\u00b5s \u03bcs usec \u00b5sec \u03bcsec micro microsecond"),
          Unit.of("ms", "1e6", "msec milli millisecond"),
          Unit.of("s", "1e9", "sec second"),
          Unit.of("min", "60e9", "m mins minute"),
          Unit.of("h", "3600e9", "hr hour"),
          Unit.of("d", "86400e9", "day"));

  static final List<Unit> SIZE =
      List.of(
          Unit.of("B", "1", "byte"),
          Unit.of("kB", "1e3", "kilobyte"),
          Unit.of("KiB", "1024", "ki kibibyte"),
          Unit.of("MB", "1e6", "megabyte"),
          Unit.of("MiB", "1048576", "mi mebibyte"),
          Unit.of("GB", "1e9", "gigabyte"),
          Unit.of("GiB", "1073741824", "gi gibibyte"),
          Unit.of("TB", "1e12", "terabyte"),
          Unit.of("TiB", "1099511627776", "ti tebibyte"),
          Unit.of("PB", "1e15", "petabyte"),
          Unit.of("PiB", "1125899906842624", "pi pebibyte"));

  static final List<Unit> DATA_RATE =
      Stream.concat(
              SIZE.stream().map(Unit::perSecond),
              Stream.of(
                  Unit.of("bit/s", "0.125", "bps"),
                  Unit.of("kbit/s", "125", "kbps"),
                  Unit.of("Mbit/s", "125e3", "mbps"),
                  Unit.of("Gbit/s", "125e6", "gbps"),
                  Unit.of("Tbit/s", "125e9", "tbps")))
          .toList();

  static final Unit NONE = Unit.of("", "1", "");
  static final Unit PERCENT = Unit.of("%", "0.01", "percent");

  private Units() {}
}
