package snsim.predict.queueing;

/**
 * The formulas of the M/M/m queue. The number of servers may have a fraction, because a job that
 * takes 20 of 32 cores sees 1.6 servers.
 */
final class Erlang {
  private static final int HALVINGS = 36;

  private Erlang() {}

  /**
   * Returns the mean wait as a share of that at one server as fast as all together. It is 1 for one
   * server, and near 0 where a server is nearly always free.
   */
  static double relativeWait(double servers, double utilization) {
    if (servers <= 1 || utilization >= 1) {
      return 1;
    }
    return utilization > 0 ? chanceOfWaiting(servers, utilization) / utilization : 0;
  }

  /**
   * Returns the share of the jobs that an arrival finds, whose service it must wait for. It is the
   * ratio that holds in an M/M/m queue of the same mean length.
   *
   * @param background the utilization that other jobs cause
   */
  static double shareInTheWay(double servers, double jobs, double background) {
    if (servers <= 1 || jobs == 0) {
      return 1;
    }
    double low = 0;
    double high = Math.min(1, jobs / servers);
    for (int halving = 0; halving < HALVINGS; halving++) {
      double busy = (low + high) / 2;
      if (busy * (servers + chanceOfWaiting(servers, busy) / (1 - busy)) < jobs) {
        low = busy;
      } else {
        high = busy;
      }
    }
    double busy = Math.min(1, background + (1 - background) * high);
    double waiting = chanceOfWaiting(servers, busy);
    return busy > 0 ? waiting / (busy * ((1 - busy) * servers + waiting)) : 0;
  }

  /** Returns Erlang's C, interpolated between whole numbers of servers. */
  private static double chanceOfWaiting(double servers, double utilization) {
    int fewer = (int) servers;
    double fraction = servers - fewer;
    return (1 - fraction) * atWholeServers(fewer, utilization)
        + (fraction > 0 ? fraction * atWholeServers(fewer + 1, utilization) : 0);
  }

  private static double atWholeServers(int servers, double utilization) {
    double offered = utilization * servers;
    double blocking = 1;
    for (int server = 1; server <= servers && blocking > 0; server++) {
      blocking = offered * blocking / (server + offered * blocking);
    }
    return blocking / (1 - utilization * (1 - blocking));
  }
}
