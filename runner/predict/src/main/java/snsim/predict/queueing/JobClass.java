package snsim.predict.queueing;

import java.util.List;

/**
 * Jobs that behave alike. A class is open or closed, so its rate or its population is 0.
 *
 * @param rate Poisson arrivals a second
 * @param population terminals, each of which thinks and then waits for one job
 * @param homes the number of places over which the terminals are divided, where the jobs of one
 *     place never meet those of another; 1 if any job can meet any other
 * @param delaySeconds the part of the response time that is spent at no queue
 * @param demands one for each station of the network
 */
public record JobClass(
    double rate,
    int population,
    int homes,
    double thinkSeconds,
    double delaySeconds,
    List<StationDemand> demands) {

  /** Returns a class with Poisson arrivals. */
  public static JobClass open(double rate, double delaySeconds, List<StationDemand> demands) {
    return new JobClass(rate, 0, 1, 0, delaySeconds, demands);
  }

  /** Returns a class with a fixed number of terminals. */
  public static JobClass closed(
      int population, double thinkSeconds, double delaySeconds, List<StationDemand> demands) {
    return new JobClass(0, population, 1, thinkSeconds, delaySeconds, demands);
  }

  /** Returns the same class with its terminals divided over so many homes. */
  public JobClass atHomes(int count) {
    return new JobClass(rate, population, count, thinkSeconds, delaySeconds, demands);
  }

  /** Returns a class with the same arrivals and other work. */
  public JobClass doing(double delay, List<StationDemand> work) {
    return new JobClass(rate, population, homes, thinkSeconds, delay, work);
  }

  /** Returns the response time of a job that meets no other. */
  public double secondsAlone() {
    double seconds = delaySeconds;
    for (StationDemand demand : demands) {
      seconds += demand.criticalSeconds();
    }
    return seconds;
  }

  /**
   * Returns how many of its own class a job finds, as a share of those that it would find if all
   * jobs could meet.
   */
  double shareOfOwnClassMet() {
    return homes > 1 ? Math.max(0, population - homes) / Math.max(1, population - 1.0) : 1;
  }

  StationDemand at(int station) {
    return demands.get(station);
  }
}
