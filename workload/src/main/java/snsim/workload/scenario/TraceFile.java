package snsim.workload.scenario;

import java.nio.file.Path;
import java.util.List;
import java.util.SortedMap;
import org.jspecify.annotations.Nullable;
import snsim.workload.setting.Setting;

/** A CSV file of requests: which columns hold what, how they are written, and which rows count. */
public record TraceFile(
    @Setting(
            value = "The CSV file, which may be gzipped, relative to the scenario.",
            shorthand = true)
        Path file,
    @Setting(
            value = "The column of arrival times: offsets, epoch numbers or timestamps.",
            byDefault = "time")
        String timeColumn,
    @Setting(
            "The column that says which class a row belongs to. All rows are this class's if left out.")
        @Nullable String classColumn,
    @Setting(
            "A column of numbers that scale the work: `cpu` and `disk` steps, or the selectivity of scans.")
        @Nullable String sizeColumn,
    @Setting(
            "A column of service times, which a job's `cpu` and `disk` steps divide in proportion.")
        @Nullable String demandColumn,
    @Setting("A column of measured response times, shown beside the simulated ones.")
        @Nullable String measuredColumn,
    @Setting(
            "The unit of arrival times that are bare numbers, unless the column's name ends in one.")
        @Nullable Unit timeUnit,
    @Setting("The same for demands and measured times; `time-unit` if left out.")
        @Nullable Unit durationUnit,
    @Setting("How to read 01/02/2024, where no date in the file shows it.")
        @Nullable DateOrder dateOrder,
    @Setting("How to read 1,234 or 1.234, where no number in the file shows it.")
        @Nullable DecimalMark decimalMark,
    @Setting("Keeps only the rows that have one of these values in each of these columns.")
        SortedMap<String, List<String>> where,
    @Setting("Leaves out the rows that have one of these values in any of these columns.")
        SortedMap<String, List<String>> except) {

  /** A unit of time. */
  public enum Unit {
    NS,
    US,
    MS,
    S,
    MIN,
    H,
    D
  }

  /** Which of a date's first two numbers is the day. */
  public enum DateOrder {
    DAY_FIRST,
    MONTH_FIRST
  }

  /** What stands before a number's fraction. */
  public enum DecimalMark {
    POINT,
    COMMA
  }
}
