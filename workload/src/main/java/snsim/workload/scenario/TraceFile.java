package snsim.workload.scenario;

import java.nio.file.Path;
import java.util.List;
import java.util.SortedMap;
import org.jspecify.annotations.Nullable;
import snsim.workload.setting.ScenarioKey;

/** A CSV file of requests: which columns hold what, how they are written, and which rows count. */
public record TraceFile(
    @ScenarioKey(
            value = "The CSV file, which may be gzipped, relative to the scenario.",
            shorthand = true)
        Path file,
    @ScenarioKey(
            "Whether a line names the columns, where all are given by number and the file does not show it.")
        @Nullable Boolean header,
    @ScenarioKey(
            value =
                "The column of arrival times: offsets, epoch numbers or timestamps. Any column is given by its name, or by its number from 1.",
            byDefault = "time")
        String timeColumn,
    @ScenarioKey(
            "The column that says which class a row belongs to. All rows are this class's if left out.")
        @Nullable String classColumn,
    @ScenarioKey(
            "A column of numbers that scale the work: `cpu` and `disk` steps, or the selectivity of scans.")
        @Nullable String sizeColumn,
    @ScenarioKey(
            "A column of service times, which a job's `cpu` and `disk` steps divide in proportion.")
        @Nullable String demandColumn,
    @ScenarioKey("A column of measured response times, shown beside the simulated ones.")
        @Nullable String measuredColumn,
    @ScenarioKey(
            "The unit of arrival times that are bare numbers, unless the column's name ends in one.")
        @Nullable ColumnUnit timeUnit,
    @ScenarioKey(
            "The unit of demands and measured times that are bare numbers; `time-unit` if left out.")
        @Nullable ColumnUnit durationUnit,
    @ScenarioKey("How to read 01/02/2024 or 25/03/31, where no date in the file shows it.")
        @Nullable DateOrder dateOrder,
    @ScenarioKey(
            "The zone of timestamps that name none, or an ambiguous one such as CST: a region such as `Europe/Berlin`, or an offset such as `\"+05:30\"`.")
        @Nullable String timeZone,
    @ScenarioKey("How to read 1,234 or 1.234, where no number in the file shows it.")
        @Nullable DecimalMark decimalMark,
    @ScenarioKey("Keeps only the rows that have one of these values in each of these columns.")
        SortedMap<String, List<String>> where,
    @ScenarioKey("Leaves out the rows that have one of these values in any of these columns.")
        SortedMap<String, List<String>> except) {

  /** A unit of time. */
  public enum ColumnUnit {
    NS,
    US,
    MS,
    S,
    MIN,
    H,
    D
  }

  /** What a date begins with. */
  public enum DateOrder {
    DAY_FIRST,
    MONTH_FIRST,
    YEAR_FIRST
  }

  /** What stands before a number's fraction. */
  public enum DecimalMark {
    POINT,
    COMMA
  }
}
