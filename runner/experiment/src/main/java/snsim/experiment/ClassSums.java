package snsim.experiment;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import snsim.experiment.results.Activity;
import snsim.experiment.results.Figure;
import snsim.kernel.Time;
import snsim.node.meter.Counter;

/**
 * Works a class's figures out from its counters.
 *
 * @param sums each counter's total over a period
 */
record ClassSums(ToDoubleFunction<Counter> sums) {
  private static final List<Activity> WAITS = List.of(Activity.ADMISSION, Activity.MEMORY_WAIT);

  Map<Figure, Double> figures() {
    Map<Figure, Double> figures = new EnumMap<>(Figure.class);
    for (Figure figure : Figure.values()) {
      double value = mean(figure);
      if (Double.isFinite(value)) {
        figures.put(figure, value);
      }
    }
    return figures;
  }

  /**
   * Divides the mean response time. The waits before a request starts are measured directly. Its
   * parallel parts overlap, so the rest is shared in proportion to their summed residence times.
   */
  Map<Activity, Double> timeSpent(double meanSeconds) {
    double waiting = 0;
    double working = 0;
    for (Activity activity : Activity.values()) {
      if (WAITS.contains(activity)) {
        waiting += seconds(activity);
      } else {
        working += seconds(activity);
      }
    }
    // Requests still in flight at the period's end can make the waits exceed the mean.
    double waitScale = waiting > meanSeconds ? meanSeconds / waiting : 1;
    double workScale = working > 0 ? Math.max(0, meanSeconds - waiting) / working : 0;
    Map<Activity, Double> spent = new EnumMap<>(Activity.class);
    for (Activity activity : Activity.values()) {
      spent.put(activity, seconds(activity) * (WAITS.contains(activity) ? waitScale : workScale));
    }
    return spent;
  }

  private double mean(Figure figure) {
    return switch (figure) {
      case JOIN_DEGREE -> sum(Counter.JOIN_PROCESSORS) / sum(Counter.JOINS);
      case TEMP_IO_PAGES -> perRequest(Counter.TEMP_IO_PAGES);
      case DISK_READS -> perRequest(Counter.DISK_READS);
      case DISK_WRITES -> perRequest(Counter.DISK_WRITES);
      case DATA_HIT_RATE -> hitRate(Counter.DATA_HITS, Counter.DATA_MISSES);
      case INDEX_HIT_RATE -> hitRate(Counter.INDEX_HITS, Counter.INDEX_MISSES);
      case PACKETS -> perRequest(Counter.PACKETS);
      case INSTRUCTIONS -> perRequest(Counter.INSTRUCTIONS);
    };
  }

  private double seconds(Activity activity) {
    Counter nanos =
        switch (activity) {
          case ADMISSION -> Counter.ADMISSION_NANOS;
          case MEMORY_WAIT -> Counter.MEMORY_WAIT_NANOS;
          case CPU -> Counter.CPU_NANOS;
          case DISK -> Counter.DISK_NANOS;
          case LOCKS -> Counter.LOCK_NANOS;
          case NETWORK -> Counter.NETWORK_NANOS;
          case DELAY -> Counter.DELAY_NANOS;
        };
    return Time.seconds(perRequest(nanos));
  }

  private double hitRate(Counter hits, Counter misses) {
    return sum(hits) / (sum(hits) + sum(misses));
  }

  private double perRequest(Counter counter) {
    return sum(counter) / sum(Counter.COMPLETED);
  }

  private double sum(Counter counter) {
    return sums.applyAsDouble(counter);
  }
}
