package snsim.node.meter;

import snsim.kernel.Portable;

/**
 * One node's meters at one time. Counts and integrals are totals since time 0, so any period is the
 * difference of two readings.
 */
public record MeterReading(
    double[] counts, double[] levels, double[] integrals, WaitReading waits, EndedRequests ended)
    implements Portable {

  /** Returns a class's total; class -1 is the system's own work. A class yet to be added has 0. */
  public double count(int workloadClass, Counter counter) {
    int index = Meters.indexOf(workloadClass, counter);
    return index < counts.length ? counts[index] : 0;
  }

  /** Returns the number of workload classes so far. */
  public int classes() {
    return counts.length / Counter.values().length - 1;
  }

  /** Returns a gauge's present value. */
  public double level(Gauge gauge) {
    return levels[gauge.ordinal()];
  }

  /** Returns a gauge's integral since time 0, in value times nanoseconds. */
  public double integral(Gauge gauge) {
    return integrals[gauge.ordinal()];
  }
}
