package snsim.benchmarks;

import java.util.List;

/**
 * The scenarios that are timed, as arguments of {@code snsim run}.
 *
 * @param length a factor on every simulated time
 */
record BenchScenarios(double length) {
  private static final String ARRIVALS = " --set workload.transactions.arrivals.";

  /** The follow-up's length depends on the requests in flight, so a shortened run has none. */
  private static final String NO_FOLLOW_UP = " --set run.follow-up=0s";

  /** A bundled example, and the heap that it must fit. */
  record TimedExample(String name, String arguments, int heapMegabytes) {
    String heapOption() {
      return "-Xmx" + heapMegabytes + "m";
    }

    String label() {
      return "`%s`, in %s MB".formatted(name, heapMegabytes);
    }
  }

  TimedExample joins() {
    return new TimedExample("joins-80", "joins-80" + period(10, 290), 256);
  }

  TimedExample mixed() {
    return new TimedExample("mixed-128", "mixed-128" + period(100, 300), 512);
  }

  List<TimedExample> examples() {
    return List.of(
        joins(), mixed(), new TimedExample("updates-128", "updates-128" + period(10, 70), 512));
  }

  /** Returns an example's first seconds. */
  String startOf(String example, double seconds) {
    return example + period(0, seconds) + NO_FOLLOW_UP;
  }

  /** Returns the transactions of mixed-128 alone, with the same load and data on each node. */
  String transactions(int nodes, double seconds) {
    return transactions(nodes, 1, seconds);
  }

  /** With more terminals, each thinks longer, so that a node's load stays the same. */
  String transactions(int nodes, int terminalFactor, double seconds) {
    return startOf("mixed-128", seconds)
        + " --set workload.joins=null --set database.history=null --set shifts=[]"
        + (" --set machine.nodes=" + nodes)
        + (" --set database.accounts.tuples=" + 40_000L * nodes)
        + (ARRIVALS + "terminals=" + 1000 * terminalFactor * nodes / 128)
        + (ARRIVALS + "think-time=" + 950 * terminalFactor + "ms");
  }

  /** Returns a simulated time for a caption. */
  String seconds(double seconds) {
    return millis(seconds) % 1000 == 0 ? millis(seconds) / 1000 + " s" : millis(seconds) + " ms";
  }

  private String period(double warmupSeconds, double durationSeconds) {
    return " --set run.warmup=%sms --set run.duration=%sms"
        .formatted(millis(warmupSeconds), Math.max(1, millis(durationSeconds)));
  }

  private long millis(double seconds) {
    return Math.round(1000 * seconds * length);
  }
}
