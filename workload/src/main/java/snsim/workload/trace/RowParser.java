package snsim.workload.trace;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import snsim.workload.input.Problem;
import snsim.workload.scenario.TraceFile;
import snsim.workload.scenario.TraceFile.DateOrder;
import snsim.workload.scenario.TraceFile.DecimalMark;
import snsim.workload.setting.BadValueException;

/**
 * Turns the cells of a trace's rows into numbers. A bad cell is a {@link BadValueException}, and an
 * ambiguous one a {@link MissingKeyException}.
 */
final class RowParser {
  private static final List<String> MISSING =
      List.of("", "null", "na", "n/a", "nan", "none", "-", "\\n", "#n/a");
  private static final BigDecimal LARGEST_SIZE =
      BigDecimal.valueOf(Long.MAX_VALUE / TraceField.SIZE_STEPS);

  private final TraceFile source;
  private final CsvTable table;
  private final NumberReader numbers;
  private final ArrivalTimes times;
  private final DurationReader demands;
  private final DurationReader measurements;

  /** Prepares for a file, which is {@code alone} if the scenario replays no other. */
  RowParser(TraceFile source, CsvTable table, boolean alone) {
    this.source = source;
    this.table = table;
    List<String> numeric =
        Stream.of(
                source.timeColumn(),
                source.sizeColumn(),
                source.demandColumn(),
                source.measuredColumn())
            .filter(Objects::nonNull)
            .toList();
    Supplier<Set<DecimalMark>> marks = () -> searchFile(numeric, NumberReader::provenBy, false);
    // Only where semicolons separate the cells is a point likely to group thousands.
    numbers =
        new NumberReader(
            new FormatEvidence<>(source.decimalMark(), marks), table.header().delimiter() != ';');
    String timeName = table.header().nameOf(source.timeColumn());
    times =
        new ArrivalTimes(
            new DurationReader(numbers, timeName, "time-unit", source.timeUnit(), null),
            timestamps(alone));
    demands = durations(source.demandColumn());
    measurements = durations(source.measuredColumn());
  }

  ArrivalTimes times() {
    return times;
  }

  /** Returns the {@link TraceField#AMOUNT} of a cell in the demand or size column. */
  long amount(String cell) {
    if (source.demandColumn() != null) {
      return length(demands, cell);
    }
    BigDecimal size = numbers.parse(cell);
    if (size == null || size.signum() < 0 || size.compareTo(LARGEST_SIZE) > 0) {
      throw new BadValueException(
          "expected a number from 0 to " + LARGEST_SIZE + ", found " + Problem.quote(cell));
    }
    return size.multiply(BigDecimal.valueOf(TraceField.SIZE_STEPS))
        .setScale(0, RoundingMode.HALF_UP)
        .longValue();
  }

  /** Returns the {@link TraceField#MEASURED} of a cell, which may be empty. */
  long measured(String cell) {
    return MISSING.contains(cell.toLowerCase(Locale.ROOT))
        ? 0
        : length(measurements, cell) + TraceField.MEASURED_OFFSET;
  }

  private static long length(DurationReader durations, String cell) {
    Long nanos = durations.parse(cell);
    if (nanos == null || nanos < 0) {
      throw new BadValueException(
          "expected a length of time that is not negative, found " + Problem.quote(cell));
    }
    return nanos;
  }

  private TimestampReader timestamps(boolean alone) {
    DateOrder given = source.dateOrder();
    Supplier<Set<DateOrder>> dayOrders =
        () -> searchTimestamps(time -> time.date().provenDayOrder(), false);
    Supplier<Set<WrittenDate>> dates =
        () ->
            searchTimestamps(
                time -> Optional.of(time.date()).filter(WrittenDate::hasShortYear), true);
    Supplier<Set<String>> zones =
        () -> searchTimestamps(time -> Optional.of(time.zoneName().toUpperCase(Locale.ROOT)), true);
    return new TimestampReader(
        new FormatEvidence<>(given, dayOrders),
        new FormatEvidence<>(
            given == null ? null : given == DateOrder.YEAR_FIRST,
            () -> WrittenDate.beginWithYear(dates.get(), alone)),
        new ZoneReader(source.timeZone(), zones));
  }

  /** Where only one of two columns lacks a unit, {@code duration-unit} is meant for that one. */
  private DurationReader durations(@Nullable String column) {
    String name = table.header().nameOf(column);
    boolean meantForOther =
        !DurationReader.unitInName(name).isEmpty()
            && Stream.of(source.demandColumn(), source.measuredColumn())
                .filter(Objects::nonNull)
                .anyMatch(each -> DurationReader.unitInName(table.header().nameOf(each)).isEmpty());
    return new DurationReader(
        numbers,
        name,
        "duration-unit",
        meantForOther ? null : source.durationUnit(),
        source.timeUnit());
  }

  private <T> Set<T> searchTimestamps(
      Function<WrittenTimestamp, Optional<T>> proof, boolean whole) {
    return searchFile(
        List.of(source.timeColumn()), cell -> WrittenTimestamp.of(cell).flatMap(proof), whole);
  }

  /**
   * Gathers what the cells of some columns prove: in the whole file, or the first row that does.
   */
  private <T> Set<T> searchFile(
      List<String> columns, Function<String, Optional<T>> proof, boolean whole) {
    int[] places = columns.stream().mapToInt(table.header()::indexOf).toArray();
    Set<T> proven = new HashSet<>();
    try {
      table.forEach(
          row -> {
            for (int place : places) {
              proof.apply(row.get(place)).ifPresent(proven::add);
            }
            return whole || proven.isEmpty();
          });
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return proven;
  }
}
