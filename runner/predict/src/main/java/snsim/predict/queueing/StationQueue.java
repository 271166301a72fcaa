package snsim.predict.queueing;

import java.util.ArrayList;
import java.util.List;

/**
 * One queue of a station with the classes that use it, and the time that a job spends there.
 *
 * <p>Where all bursts are alike and exponential, an arrival waits for the jobs that it finds, which
 * is the equation of mean value analysis. Otherwise {@link Contention} estimates the wait.
 */
final class StationQueue {
  private static final double ROUNDING = 1e-9;

  /**
   * A class that uses the queue.
   *
   * @param load the share of the station's capacity that one job a second takes
   */
  record QueueUser(int index, JobClass jobs, int priority, double load, Bursts bursts) {
    boolean closed() {
      return jobs.population() > 0;
    }
  }

  private final Station station;
  private final int index;
  private final List<QueueUser> users = new ArrayList<>();

  /** By class, its place in {@link #users}. */
  private final int[] places;

  private final double openUtilization;
  private final boolean alike;

  StationQueue(Station station, int index, List<JobClass> classes, double[] secondsAlone) {
    this.station = station;
    this.index = index;
    places = new int[classes.size()];
    for (int c = 0; c < places.length; c++) {
      JobClass jobs = classes.get(c);
      StationDemand demand = jobs.at(index);
      places[c] = users.size();
      if (demand.seconds() > 0) {
        Bursts bursts = Bursts.of(jobs, demand, station, secondsAlone[c]);
        double load = demand.seconds() / station.capacity();
        users.add(new QueueUser(c, jobs, demand.priority(), load, bursts));
      }
    }
    openUtilization = openUtilizationFrom(Integer.MIN_VALUE);
    alike = users.stream().allMatch(this::isLikeTheFirst);
  }

  /** Returns the share of the station's capacity that the open classes ask for. */
  double openUtilization() {
    return openUtilization;
  }

  /** Returns the share that the open classes of at least the given priority ask for. */
  double openUtilizationFrom(int priority) {
    double utilization = 0;
    for (QueueUser user : users) {
      utilization += user.priority >= priority ? user.jobs.rate() * user.load : 0;
    }
    return utilization;
  }

  /** Whether the open classes leave nothing for work of the given priority. */
  boolean overloadedAt(int priority) {
    return isFull(openUtilization) && isFull(openUtilizationFrom(priority));
  }

  /** Whether the chance of each number of jobs is known, as mean value analysis needs it. */
  boolean hasExactSpareServers() {
    return alike && station.servers() > 1 && openUtilization == 0;
  }

  /** Whether the queue meets the conditions of product form, and its equations here are exact. */
  boolean isSolvedExactly() {
    boolean mixed = openUtilization > 0 && users.stream().anyMatch(QueueUser::closed);
    return alike && !(mixed && station.servers() > 1);
  }

  /**
   * Returns a job's time at the station as a multiple of its service time.
   *
   * @param found the closed jobs that it finds
   */
  double stretch(int jobClass, PopulationState found) {
    QueueUser visitor = users.get(places[jobClass]);
    if (overloadedAt(visitor.priority)) {
      return Double.POSITIVE_INFINITY;
    }
    if (!alike) {
      return 1 + new Contention(this, visitor, found).waitSeconds() / visitor.bursts.seconds();
    }
    double jobs = 0;
    for (QueueUser user : users) {
      jobs += tasksFound(visitor, user, found);
    }
    int servers = station.servers();
    double spare = found.spareServers(index);
    double closedAhead =
        Double.isNaN(spare)
            ? jobs * Erlang.shareInTheWay(servers, jobs, openUtilization)
            : Math.max(0, 1 + jobs + spare - servers);
    double ahead = openUtilization * Erlang.relativeWait(servers, openUtilization) + closedAhead;
    return 1 + ahead / servers / (1 - openUtilization);
  }

  List<QueueUser> users() {
    return users;
  }

  int servers() {
    return station.servers();
  }

  /** Returns the mean number of a closed class's tasks that a visitor finds at the queue. */
  double tasksFound(QueueUser visitor, QueueUser other, PopulationState found) {
    return found.jobs(other.index, index) * shareMet(visitor, other);
  }

  /** Returns the share of the capacity that a visitor finds a class using, or asking for. */
  double utilizationFound(QueueUser visitor, QueueUser other, PopulationState found) {
    double closed = found.throughput(other.index) * other.load * shareMet(visitor, other);
    return other.jobs.rate() * other.load + Math.min(1, closed);
  }

  static boolean isFull(double utilization) {
    return utilization >= 1 - 1e-12;
  }

  private static double shareMet(QueueUser visitor, QueueUser other) {
    return visitor.index == other.index ? visitor.jobs.shareOfOwnClassMet() : 1;
  }

  private boolean isLikeTheFirst(QueueUser user) {
    QueueUser first = users.get(0);
    StationDemand model = first.jobs.at(index);
    StationDemand own = user.jobs.at(index);
    double mean = model.seconds() / model.visits();
    return user.priority == first.priority
        && user.bursts.tasks() < 1 + ROUNDING
        && Math.abs(own.seconds() / own.visits() / mean - 1) < ROUNDING
        && Math.abs(own.squaredSeconds() / (2 * own.seconds()) / mean - 1) < ROUNDING;
  }
}
