package snsim.experiment.results;

/**
 * How a {@link Figure} is made from the nodes' meters: over the nodes, over time and over the
 * replications. A declaration names the meters that its combination reads. A figure keeps its
 * meter's unit, except that the parts of the response time turn nanoseconds into seconds.
 */
public enum Combination {
  /** Reads a counter of events, such as deadlocks, and keeps the warm-up's. */
  COUNT(Scope.CLASS, Detail.NUMBER, "Sum over the whole run, or the phase"),
  /** Reads one counter that also counts down. */
  COUNT_AT_END(Scope.CLASS, Detail.NUMBER, "Number at the end of the run, or the phase"),
  /** Names the counter of one fate, and counts the period's arrivals that met that fate. */
  FOLLOWED_COUNT(Scope.CLASS, Detail.NUMBER, "Number among the period's arrivals"),
  /** Names the counter of one fate, and gives the share of the period's arrivals that met it. */
  FOLLOWED_SHARE(Scope.CLASS, Detail.NUMBER, "Share of the period's arrivals"),
  /** Reads the response times. In a slice of time, it takes the requests that completed in it. */
  RESPONSE_MEAN(Scope.CLASS, Detail.INTERVAL, "Mean over the period's arrivals"),
  /** Reads the response times, at the percentile that the figure is named after. */
  PERCENTILE(Scope.CLASS, Detail.NUMBER_AND_INTERVAL, "Percentile of the period's arrivals"),
  /** Reads a counter, and gives its growth a second. */
  RATE(Scope.CLASS, Detail.INTERVAL, "Sum over the period, divided by its length"),
  /** Reads a counter of work, and gives the work of one request. */
  PER_REQUEST(Scope.CLASS, Detail.MEAN, "Sum over the period, divided by its completed requests"),
  /** Divides the first of two counters by the second. */
  RATIO(Scope.CLASS, Detail.MEAN, "Ratio of two sums over the period"),
  /** Divides the first of two counters by their sum. */
  SHARE(Scope.CLASS, Detail.MEAN, "Share of a sum over the period"),
  /** Reads the nanoseconds of a wait before a request starts. */
  WAITING_TIME(Scope.CLASS, Detail.NUMBER, "Part of the mean response time, as measured"),
  /** Reads nanoseconds that are summed over the parallel parts of a request. */
  WORKING_TIME(Scope.CLASS, Detail.NUMBER, "Part of the mean response time, in proportion"),
  /** Reads a gauge between 0 and 1. Each node's own value is reported too. */
  UTILIZATION(
      Scope.MACHINE,
      Detail.INTERVAL,
      "Mean over the period and the nodes, weighted by their capacity"),
  /** Reads a gauge. */
  LEVEL(Scope.MACHINE, Detail.INTERVAL, "Sum over the nodes, mean over the period"),
  /** Reads each class's slowdown: its mean response time over its time when it runs alone. */
  SLOWDOWNS(Scope.POINT, Detail.INTERVAL, "From the mean response times of all classes"),
  /** Reads the kernel's count of what {@code run.window} did to the messages between nodes. */
  HELD_MESSAGES(Scope.WINDOW, Detail.NUMBER, "From time 0 to the end of the measured period"),
  /** Reads nanoseconds that are part of the time on the network. */
  HELD_SHARE(Scope.CLASS, Detail.NUMBER, "Share of a sum over the period"),
  /** Reads two counters of pages. */
  PAGE_BANDWIDTH(Scope.SLICE, Detail.NUMBER, "Bytes in the slice's pages, divided by its length"),
  /** Reads one counter of bytes. */
  BYTE_BANDWIDTH(Scope.SLICE, Detail.NUMBER, "Sum over the slice, divided by its length"),
  /** Reads the response times in the order of the requests' arrival. */
  SETTLING(Scope.PHASE, Detail.INTERVAL, "Mean over the replications");

  /** What a figure has one value for. */
  public enum Scope {
    /** Each class, in the measured period and in each phase. */
    CLASS,
    /** The whole machine, in the measured period, in each phase and in each slice of time. */
    MACHINE,
    /** The measured period as a whole, if the scenario asks for the figure. */
    POINT,
    /** The run as a whole, if the scenario has {@code run.window}. */
    WINDOW,
    /** Each class, in each slice of time only. */
    SLICE,
    /** Each class, in each phase only. */
    PHASE;

    /** Whether each class of a period or a phase has a value of its own. */
    public boolean ofClass() {
      return this == CLASS || this == PHASE;
    }
  }

  /** What summary.json gives of a figure. */
  public enum Detail {
    /** A bare number. */
    NUMBER,
    /** A bare number, beside a field of the same name that ends in {@code _ci95}. */
    NUMBER_AND_INTERVAL,
    /** An object with a {@code mean}. */
    MEAN,
    /** An object with a {@code mean} and a {@code ci95}. */
    INTERVAL
  }

  public final Scope scope;
  public final Detail detail;

  /** The rule in a few words, for the results page and the Java API. */
  public final String description;

  Combination(Scope scope, Detail detail, String description) {
    this.scope = scope;
    this.detail = detail;
    this.description = description;
  }
}
