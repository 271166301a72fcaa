package snsim.predict.queueing;

import java.util.List;

/** What the open classes, whose rates are known in advance, do to one station. */
final class OpenLoad {
  private final Station station;
  private final double utilization;

  /** The mean remaining service time of the job in service. */
  private final double residualSeconds;

  OpenLoad(Station station, int index, List<JobClass> classes) {
    double work = 0;
    double squared = 0;
    for (JobClass jobs : classes) {
      work += jobs.rate() * jobs.at(index).seconds();
      squared += jobs.rate() * jobs.at(index).squaredSeconds();
    }
    this.station = station;
    utilization = work / station.capacity();
    residualSeconds = work > 0 ? squared / (2 * work) : 0;
  }

  double utilization() {
    return utilization;
  }

  boolean overloaded() {
    return utilization >= 1 - 1e-12;
  }

  /**
   * Returns a job's time at the station as a multiple of its service time. Without closed jobs this
   * is the formula of Pollaczek and Khinchine for one server, and Erlang's for several.
   *
   * @param closedWait the wait that closed jobs alone would cause, in service times
   */
  double stretch(StationDemand demand, double closedWait) {
    if (overloaded()) {
      return Double.POSITIVE_INFINITY;
    }
    double ahead = station.sharing() ? 1 : residualSeconds / demand.secondsPerVisit();
    double openWait = ahead * station.chanceOfWaiting(utilization) / station.servers();
    return 1 + (openWait + closedWait) / (1 - utilization);
  }
}
