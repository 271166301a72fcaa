package snsim.predict.queueing;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The closed classes' mean figures at one population, and the equations that give them. */
final class PopulationState {
  private final QueueingNetwork network;
  private final int stations;
  private final double[] throughputs;
  private final double[] responses;

  /** By class and station: a job's time at one of the station's queues. */
  private final double[] residences;

  /** By class and station: the mean number of jobs at one of the station's queues. */
  private final double[] jobs;

  /**
   * For each station with several servers, how many an arrival leaves idle on average, if known.
   */
  private double @Nullable [] spareServers;

  PopulationState(QueueingNetwork network) {
    this.network = network;
    stations = network.stations().size();
    throughputs = new double[network.classes().size()];
    responses = new double[throughputs.length];
    residences = new double[throughputs.length * stations];
    jobs = new double[residences.length];
  }

  double throughput(int jobClass) {
    return throughputs[jobClass];
  }

  double response(int jobClass) {
    return responses[jobClass];
  }

  double jobs(int jobClass, int station) {
    return jobs[jobClass * stations + station];
  }

  void setJobs(int jobClass, int station, double mean) {
    jobs[jobClass * stations + station] = mean;
  }

  void setThroughput(int jobClass, double perSecond) {
    throughputs[jobClass] = perSecond;
  }

  /** Returns how many servers an arrival leaves idle on average, or NaN if that is not known. */
  double spareServers(int station) {
    return spareServers == null ? Double.NaN : spareServers[station];
  }

  void setSpareServers(double[] byStation) {
    spareServers = byStation;
  }

  /** Moves the throughputs and queue lengths halfway to another state's, and returns this state. */
  PopulationState halfwayTo(PopulationState other) {
    Arrays.setAll(throughputs, c -> (throughputs[c] + other.throughputs[c]) / 2);
    Arrays.setAll(jobs, i -> (jobs[i] + other.jobs[i]) / 2);
    return this;
  }

  /** Returns the share of a station's capacity that closed jobs use. */
  double utilization(int station) {
    double work = 0;
    for (int c = 0; c < throughputs.length; c++) {
      work += throughputs[c] * network.classes().get(c).at(station).seconds();
    }
    return work / network.stations().get(station).capacity();
  }

  /** Works out a closed class by Little's law, given the state that its jobs find on arrival. */
  void settle(int jobClass, int population, PopulationState found) {
    double think = network.classes().get(jobClass).thinkSeconds();
    // An approximate wait can be too short, but no class can pass the capacity of a station.
    double cycle =
        Math.max(visit(jobClass, found) + think, population / network.greatestThroughput(jobClass));
    responses[jobClass] = Math.max(responses[jobClass], cycle - think);
    throughputs[jobClass] = population / cycle;
    for (int k = 0; k < stations; k++) {
      setJobs(jobClass, k, throughputs[jobClass] * residences[jobClass * stations + k]);
    }
  }

  /** Returns the response time of a job that finds the network in the given state. */
  double visit(int jobClass, PopulationState found) {
    JobClass visitor = network.classes().get(jobClass);
    double response = visitor.delaySeconds();
    double slowestQueue = 0;
    for (int k = 0; k < stations; k++) {
      StationDemand demand = visitor.at(k);
      if (demand.seconds() > 0) {
        Station station = network.stations().get(k);
        double stretch = network.queue(k).stretch(jobClass, found);
        double residence = stretch * demand.seconds() / station.queues();
        residences[jobClass * stations + k] = residence;
        response += demand.criticalSeconds() > 0 ? stretch * demand.criticalSeconds() : 0;
        slowestQueue = Math.max(slowestQueue, residence / station.servers());
      }
    }
    // However parallel a job is, it cannot outrun one of its queues.
    responses[jobClass] = Math.max(response, slowestQueue);
    return responses[jobClass];
  }
}
