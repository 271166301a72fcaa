package snsim.predict.queueing;

/**
 * What one job asks of one station, summed over all its visits to all the station's queues.
 *
 * @param seconds the sum of the mean service times
 * @param squaredSeconds the sum of the second moments of the service times
 * @param criticalSeconds the part of {@code seconds} that makes up the job's response time on an
 *     idle system: all of it for a sequential job, less where work is parallel or not waited for
 * @param taskSeconds the sum of the service times, each multiplied by the number of tasks that the
 *     job has at that queue meanwhile
 * @param priority higher is served first
 */
public record StationDemand(
    double visits,
    double seconds,
    double squaredSeconds,
    double criticalSeconds,
    double taskSeconds,
    int priority) {
  /** No work. */
  public static final StationDemand NONE = constant(0, 0);

  /** Returns visits, one after another, with exponential service times. */
  public static StationDemand exponential(double visits, double secondsEach) {
    double seconds = visits * secondsEach;
    return new StationDemand(visits, seconds, 2 * seconds * secondsEach, seconds, seconds, 0);
  }

  /** Returns visits, one after another, that all take the same time. */
  public static StationDemand constant(double visits, double secondsEach) {
    double seconds = visits * secondsEach;
    return new StationDemand(visits, seconds, seconds * secondsEach, seconds, seconds, 0);
  }

  /** Returns both demands together, at this one's priority. */
  public StationDemand plus(StationDemand other) {
    return new StationDemand(
        visits + other.visits,
        seconds + other.seconds,
        squaredSeconds + other.squaredSeconds,
        criticalSeconds + other.criticalSeconds,
        taskSeconds + other.taskSeconds,
        priority);
  }

  /** Returns the same work, of which only a share lengthens the response time. */
  public StationDemand critical(double share) {
    return criticalFor(criticalSeconds * share);
  }

  /** Returns the same work, which lengthens the response time by so much on an idle system. */
  public StationDemand criticalFor(double critical) {
    return new StationDemand(visits, seconds, squaredSeconds, critical, taskSeconds, priority);
  }

  /** Returns the same work, done by so many tasks at each queue at once. */
  public StationDemand inTasks(double tasks) {
    return new StationDemand(
        visits, seconds, squaredSeconds, criticalSeconds, seconds * tasks, priority);
  }

  /** Returns the same work at another priority. */
  public StationDemand atPriority(int level) {
    return new StationDemand(visits, seconds, squaredSeconds, criticalSeconds, taskSeconds, level);
  }

  /** Returns the same visits, each of which takes a multiple of its time. */
  public StationDemand times(double factor) {
    return new StationDemand(
        visits,
        seconds * factor,
        squaredSeconds * factor * factor,
        criticalSeconds * factor,
        taskSeconds * factor,
        priority);
  }
}
