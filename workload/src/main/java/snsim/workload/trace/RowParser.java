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

  RowParser(TraceFile source, CsvTable table) {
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
    Supplier<Set<DecimalMark>> marks = () -> searchFile(numeric, NumberReader::provenBy);
    // Only where semicolons separate the cells is a point likely to group thousands.
    numbers =
        new NumberReader(
            new FormatEvidence<>(source.decimalMark(), marks), table.header().delimiter() != ';');
    Supplier<Set<DateOrder>> orders =
        () -> searchFile(List.of(source.timeColumn()), TimestampReader::provenBy);
    times =
        new ArrivalTimes(
            new DurationReader(numbers, source.timeColumn(), "time-unit", source.timeUnit(), null),
            new TimestampReader(new FormatEvidence<>(source.dateOrder(), orders)));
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

  private DurationReader durations(@Nullable String column) {
    String name = Objects.requireNonNullElse(column, "");
    return new DurationReader(
        numbers, name, "duration-unit", source.durationUnit(), source.timeUnit());
  }

  /**
   * Searches the file for the first row whose cells in some columns can be read in only one way.
   */
  private <T> Set<T> searchFile(List<String> columns, Function<String, Optional<T>> proof) {
    int[] places = columns.stream().mapToInt(table.header()::indexOf).toArray();
    Set<T> proven = new HashSet<>();
    try {
      table.forEach(
          row -> {
            for (int place : places) {
              proof.apply(row.get(place)).ifPresent(proven::add);
            }
            return proven.isEmpty();
          });
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return proven;
  }
}
