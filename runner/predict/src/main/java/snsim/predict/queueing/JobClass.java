package snsim.predict.queueing;

import java.util.List;

/**
 * Jobs that behave alike. A class is open or closed, so its rate or its population is 0.
 *
 * @param rate Poisson arrivals a second
 * @param population terminals, each of which thinks and then waits for one job
 * @param delaySeconds the part of the response time that is spent at no queue
 * @param demands one for each station of the network
 */
public record JobClass(
    double rate,
    int population,
    double thinkSeconds,
    double delaySeconds,
    List<StationDemand> demands) {

  /** Returns a class with Poisson arrivals. */
  public static JobClass open(double rate, double delaySeconds, List<StationDemand> demands) {
    return new JobClass(rate, 0, 0, delaySeconds, demands);
  }

  /** Returns a class with a fixed number of terminals. */
  public static JobClass closed(
      int population, double thinkSeconds, double delaySeconds, List<StationDemand> demands) {
    return new JobClass(0, population, thinkSeconds, delaySeconds, demands);
  }

  StationDemand at(int station) {
    return demands.get(station);
  }
}
