package snsim.experiment.results;

import static snsim.experiment.results.Combination.BYTE_BANDWIDTH;
import static snsim.experiment.results.Combination.COUNT;
import static snsim.experiment.results.Combination.COUNT_AT_END;
import static snsim.experiment.results.Combination.FOLLOWED_COUNT;
import static snsim.experiment.results.Combination.FOLLOWED_SHARE;
import static snsim.experiment.results.Combination.HELD_MESSAGES;
import static snsim.experiment.results.Combination.HELD_SHARE;
import static snsim.experiment.results.Combination.LEVEL;
import static snsim.experiment.results.Combination.PAGE_BANDWIDTH;
import static snsim.experiment.results.Combination.PERCENTILE;
import static snsim.experiment.results.Combination.PER_REQUEST;
import static snsim.experiment.results.Combination.RATE;
import static snsim.experiment.results.Combination.RATIO;
import static snsim.experiment.results.Combination.RESPONSE_MEAN;
import static snsim.experiment.results.Combination.SETTLING;
import static snsim.experiment.results.Combination.SHARE;
import static snsim.experiment.results.Combination.SLOWDOWNS;
import static snsim.experiment.results.Combination.UTILIZATION;
import static snsim.experiment.results.Combination.WAITING_TIME;
import static snsim.experiment.results.Combination.WORKING_TIME;
import static snsim.experiment.results.Figure.FigureUnit.ATTEMPTS;
import static snsim.experiment.results.Figure.FigureUnit.BYTES_PER_SECOND;
import static snsim.experiment.results.Figure.FigureUnit.FRACTION;
import static snsim.experiment.results.Figure.FigureUnit.FRACTION_OF_CAPACITY;
import static snsim.experiment.results.Figure.FigureUnit.MESSAGES;
import static snsim.experiment.results.Figure.FigureUnit.NODES;
import static snsim.experiment.results.Figure.FigureUnit.NUMBER;
import static snsim.experiment.results.Figure.FigureUnit.PAGES;
import static snsim.experiment.results.Figure.FigureUnit.PER_SECOND;
import static snsim.experiment.results.Figure.FigureUnit.REQUESTS;
import static snsim.experiment.results.Figure.FigureUnit.SECONDS;

import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import snsim.experiment.results.Combination.Scope;
import snsim.node.meter.Counter;
import snsim.node.meter.Gauge;

/**
 * The declaration of every figure that a run reports: its name, its unit, its meaning, and how it
 * is combined from which meters. The result files, the report, the Java API, the live metrics, the
 * measures of findings and docs/results.md all follow from this list.
 *
 * <p>Add a new figure last, because the list gives the order of the CSV columns. Every name that
 * users see comes from the constant's name, so never rename a constant.
 */
@SuppressWarnings("ImmutableEnumChecker") // The list of counters is unmodifiable.
public enum Figure {
  ARRIVED(REQUESTS, "Requests that arrived.", COUNT, Counter.ARRIVED),
  COMPLETED(REQUESTS, "Requests that completed.", COUNT, Counter.COMPLETED),
  CANCELLED(REQUESTS, "Requests that were given up.", COUNT, Counter.CANCELLED),
  IN_FLIGHT(REQUESTS, "Requests in the system.", COUNT_AT_END, Counter.IN_FLIGHT),
  DEADLOCKS(ATTEMPTS, "Attempts aborted by a deadlock.", COUNT, Counter.DEADLOCKS),
  SAMPLES(
      REQUESTS,
      "Requests that arrived in the period and completed.",
      FOLLOWED_COUNT,
      Counter.COMPLETED),
  RESPONSE_TIME(SECONDS, "From arrival to the end, restarts included.", RESPONSE_MEAN),
  P50(SECONDS, "The time that half of the requests stay within.", PERCENTILE),
  P95(SECONDS, "The time that 95% of the requests stay within.", PERCENTILE),
  P99(SECONDS, "The time that 99% of the requests stay within.", PERCENTILE),
  THROUGHPUT(PER_SECOND, "Completed requests.", RATE, Counter.COMPLETED),
  JOIN_DEGREE(NODES, "Processors of a join.", RATIO, Counter.JOIN_PROCESSORS, Counter.JOINS),
  TEMP_IO_PAGES(
      PAGES, "Pages written to and read from temporary files.", PER_REQUEST, Counter.TEMP_IO_PAGES),
  DISK_READS(PAGES, "Pages read from a disk or its cache.", PER_REQUEST, Counter.DISK_READS),
  DISK_WRITES(PAGES, "Pages written to a disk.", PER_REQUEST, Counter.DISK_WRITES),
  DATA_HIT_RATE(
      FRACTION,
      "References to data pages that the buffer held.",
      SHARE,
      Counter.DATA_HITS,
      Counter.DATA_MISSES),
  INDEX_HIT_RATE(
      FRACTION,
      "References to index pages that the buffer held.",
      SHARE,
      Counter.INDEX_HITS,
      Counter.INDEX_MISSES),
  PACKETS(FigureUnit.PACKETS, "Packets sent over the network.", PER_REQUEST, Counter.PACKETS),
  INSTRUCTIONS(
      FigureUnit.INSTRUCTIONS, "Instructions executed.", PER_REQUEST, Counter.INSTRUCTIONS),
  ADMISSION_TIME(
      SECONDS, "Waiting for a slot or admission.", WAITING_TIME, Counter.ADMISSION_NANOS),
  MEMORY_WAIT_TIME(
      SECONDS, "Waiting for memory before starting.", WAITING_TIME, Counter.MEMORY_WAIT_NANOS),
  CPU_TIME(SECONDS, "Waiting for a CPU or using one.", WORKING_TIME, Counter.CPU_NANOS),
  DISK_TIME(SECONDS, "Waiting for a disk or using one.", WORKING_TIME, Counter.DISK_NANOS),
  LOCKS_TIME(SECONDS, "Waiting for a lock, or to restart.", WORKING_TIME, Counter.LOCK_NANOS),
  NETWORK_TIME(SECONDS, "Waiting for messages on the wire.", WORKING_TIME, Counter.NETWORK_NANOS),
  DELAY_TIME(SECONDS, "Waiting in delay steps.", WORKING_TIME, Counter.DELAY_NANOS),
  CPU_UTILIZATION(FRACTION_OF_CAPACITY, "CPUs that are busy.", UTILIZATION, Gauge.CPU),
  DISK_UTILIZATION(FRACTION_OF_CAPACITY, "Disks that are busy.", UTILIZATION, Gauge.DISK),
  MEMORY_UTILIZATION(
      FRACTION_OF_CAPACITY,
      "Frames that are reserved, resident, pinned or dirty.",
      UTILIZATION,
      Gauge.MEMORY),
  NETWORK_UTILIZATION(
      FRACTION_OF_CAPACITY, "Bandwidth in use; 0 if it is unlimited.", UTILIZATION, Gauge.NETWORK),
  FAIRNESS(NUMBER, "The standard deviation of the slowdowns; 0 is fair.", SLOWDOWNS),
  MEAN_CHANGE(NUMBER, "The mean slowdown less 1; 0.5 is 50% slower.", SLOWDOWNS),
  DISK_BANDWIDTH(
      BYTES_PER_SECOND,
      "Bytes read from and written to the disks.",
      PAGE_BANDWIDTH,
      Counter.DISK_READS,
      Counter.DISK_WRITES),
  NETWORK_BANDWIDTH(
      BYTES_PER_SECOND, "Payload sent over the network.", BYTE_BANDWIDTH, Counter.NETWORK_BYTES),
  VERSION_POOL_PAGES(
      PAGES,
      "Pages of old versions that are kept for running queries.",
      LEVEL,
      Gauge.VERSION_PAGES),
  UNFINISHED(
      REQUESTS,
      "Requests that arrived in the period and had not ended when the run did.",
      FOLLOWED_COUNT,
      Counter.IN_FLIGHT),
  CANCELLED_SHARE(
      FRACTION,
      "Requests that arrived in the period and were given up.",
      FOLLOWED_SHARE,
      Counter.CANCELLED),
  WINDOW_SHARE(
      FRACTION,
      "The part that `run.window` added to the time at CPUs and disks, on the network and in delay steps.",
      HELD_SHARE,
      Counter.HELD_NANOS),
  WINDOW_MESSAGES(MESSAGES, "Messages between nodes.", HELD_MESSAGES),
  WINDOW_DELAYED(MESSAGES, "Those that were held until the end of a window.", HELD_MESSAGES),
  WINDOW_MEAN_DELAY(SECONDS, "The mean time for which those were held.", HELD_MESSAGES),
  WINDOW_LONGEST_DELAY(SECONDS, "The longest time for which one was held.", HELD_MESSAGES),
  SETTLING_TIME(
      SECONDS,
      "From the shift that begins the phase until the response time has come to its new level.",
      SETTLING);

  /** The figures that have a value for each node too. */
  public static final List<Figure> UTILIZATIONS = combinedAs(UTILIZATION);

  /** The parts that add up to the mean response time. */
  public static final List<Figure> TIME_PARTS = combinedAs(WAITING_TIME, WORKING_TIME);

  /** The figures that a class has in each slice of time. */
  public static final List<Figure> CLASS_SERIES =
      Stream.concat(Stream.of(RESPONSE_TIME, THROUGHPUT, IN_FLIGHT), of(Scope.SLICE).stream())
          .toList();

  /** What a figure's values count. */
  public enum FigureUnit {
    REQUESTS,
    ATTEMPTS,
    NODES,
    TUPLES,
    PAGES,
    BYTES,
    PACKETS,
    MESSAGES,
    INSTRUCTIONS,
    SECONDS,
    PER_SECOND,
    BYTES_PER_SECOND,
    FRACTION,
    FRACTION_OF_CAPACITY,
    NUMBER;

    /** Returns what the name of a field in this unit ends with. */
    String suffix() {
      return this == SECONDS ? "_s" : this == PER_SECOND ? "_per_s" : "";
    }

    /** Returns the unit's name, as in {@code bytes per second}. */
    public String words() {
      return inWords(this);
    }
  }

  public final FigureUnit unit;
  public final String meaning;
  public final Combination combination;

  private final List<Enum<?>> meters;

  Figure(FigureUnit unit, String meaning, Combination combination, Enum<?>... meters) {
    this.unit = unit;
    this.meaning = meaning;
    this.combination = combination;
    this.meters = List.of(meters);
  }

  /** Returns the figures of the given scopes, in the order of their declaration. */
  public static List<Figure> of(Scope... scopes) {
    return Stream.of(values()).filter(each -> List.of(scopes).contains(each.scope())).toList();
  }

  /** Returns the figures that are combined in one of the given ways. */
  public static List<Figure> combinedAs(Combination... ways) {
    return Stream.of(values()).filter(each -> List.of(ways).contains(each.combination)).toList();
  }

  /** Returns what the figure has one value for. */
  public Scope scope() {
    return combination.scope;
  }

  /** Returns the first or second counter that the declaration names, from 0. */
  public Counter counter(int place) {
    return (Counter) meters.get(place);
  }

  /** Returns the gauge that the declaration names. */
  public Gauge gauge() {
    return (Gauge) meters.get(0);
  }

  /** Returns which percentile the figure is, as its name says: 95 for {@code P95}. */
  public double percentile() {
    return Double.parseDouble(name().substring(1).replace('_', '.'));
  }

  /** Returns where summary.json has the figure, in a class or a period. Dots separate the steps. */
  public String path() {
    String key = name().toLowerCase(Locale.ROOT);
    return switch (combination) {
      case PERCENTILE -> "response_time_s." + key;
      case WAITING_TIME, WORKING_TIME -> "time_spent_s." + key.replace("_time", "");
      case UTILIZATION -> "utilization." + key.replace("_utilization", "");
      case SLOWDOWNS -> "fairness." + key.replace("fairness", "deviation");
      case HELD_MESSAGES -> key.replace("window_", "window.") + unit.suffix();
      case PAGE_BANDWIDTH, BYTE_BANDWIDTH -> key.replace("bandwidth", "bytes_per_s");
      default -> key + unit.suffix();
    };
  }

  /** Returns the last step of the path, such as {@code cpu} for {@code utilization.cpu}. */
  public String field() {
    return path().substring(path().indexOf('.') + 1);
  }

  /** Returns the figure's name in the CSV files and the Java API. No two figures share one. */
  public String column() {
    return switch (combination) {
      case WAITING_TIME, WORKING_TIME -> field() + "_s";
      case UTILIZATION, SLOWDOWNS -> name().toLowerCase(Locale.ROOT);
      default -> path().replace('.', '_');
    };
  }

  /** Returns the figure's name for people, as in {@code join degree}. */
  public String words() {
    return inWords(this);
  }

  private static String inWords(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT).replace('_', ' ');
  }
}
