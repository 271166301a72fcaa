package snsim.predict.queueing;

/**
 * What one job asks of one station, summed over all its visits to all the station's queues.
 *
 * @param seconds the sum of the mean service times
 * @param squaredSeconds the sum of the second moments of the service times
 * @param criticalSeconds the part of {@code seconds} that makes up the job's response time on an
 *     idle system: all of it for a sequential job, less where work is parallel or not waited for
 */
public record StationDemand(
    double visits, double seconds, double squaredSeconds, double criticalSeconds) {
  /** No work. */
  public static final StationDemand NONE = new StationDemand(0, 0, 0, 0);

  /** Returns visits, one after another, with exponential service times. */
  public static StationDemand exponential(double visits, double secondsEach) {
    double seconds = visits * secondsEach;
    return new StationDemand(visits, seconds, 2 * seconds * secondsEach, seconds);
  }

  /** Returns visits, one after another, that all take the same time. */
  public static StationDemand constant(double visits, double secondsEach) {
    double seconds = visits * secondsEach;
    return new StationDemand(visits, seconds, seconds * secondsEach, seconds);
  }

  /** Returns both demands together. */
  public StationDemand plus(StationDemand other) {
    return new StationDemand(
        visits + other.visits,
        seconds + other.seconds,
        squaredSeconds + other.squaredSeconds,
        criticalSeconds + other.criticalSeconds);
  }

  /** Returns the same work, of which only a share lengthens the response time. */
  public StationDemand critical(double share) {
    return new StationDemand(visits, seconds, squaredSeconds, criticalSeconds * share);
  }

  double secondsPerVisit() {
    return visits > 0 ? seconds / visits : 0;
  }
}
