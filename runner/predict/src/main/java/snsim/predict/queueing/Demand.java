package snsim.predict.queueing;

/**
 * What one job asks of one station, summed over all its visits to all the station's queues.
 *
 * @param seconds the sum of the mean service times
 * @param squaredSeconds the sum of the second moments of the service times
 * @param criticalSeconds the part of {@code seconds} that makes up the job's response time on an
 *     idle system: all of it for a sequential job, less where work is parallel or not waited for
 */
public record Demand(double visits, double seconds, double squaredSeconds, double criticalSeconds) {
  /** No work. */
  public static final Demand NONE = new Demand(0, 0, 0, 0);

  /** Returns visits, one after another, with exponential service times. */
  public static Demand exponential(double visits, double secondsEach) {
    double seconds = visits * secondsEach;
    return new Demand(visits, seconds, 2 * seconds * secondsEach, seconds);
  }

  /** Returns visits, one after another, that all take the same time. */
  public static Demand constant(double visits, double secondsEach) {
    double seconds = visits * secondsEach;
    return new Demand(visits, seconds, seconds * secondsEach, seconds);
  }

  /** Returns both demands together. */
  public Demand plus(Demand other) {
    return new Demand(
        visits + other.visits,
        seconds + other.seconds,
        squaredSeconds + other.squaredSeconds,
        criticalSeconds + other.criticalSeconds);
  }

  /** Returns the same work, of which only a share lengthens the response time. */
  public Demand critical(double share) {
    return new Demand(visits, seconds, squaredSeconds, criticalSeconds * share);
  }

  double secondsPerVisit() {
    return visits > 0 ? seconds / visits : 0;
  }
}
