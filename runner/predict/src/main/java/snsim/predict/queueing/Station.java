package snsim.predict.queueing;

/**
 * A number of identical queues that share their work evenly, such as the disks of identical nodes.
 *
 * @param queues how many separate queues there are
 * @param servers how many servers each queue has
 * @param sharing true for processor sharing, false for first come, first served
 */
public record Station(int queues, int servers, boolean sharing) {
  private static final int HALVINGS = 36;

  /** Returns the seconds of work that the station can do in a second. */
  public double capacity() {
    return (double) queues * servers;
  }

  /** Returns Erlang's C: the chance that a Poisson arrival waits, at a utilization up to 1. */
  double chanceOfWaiting(double utilization) {
    double offered = utilization * servers;
    double blocking = 1;
    for (int server = 1; server <= servers; server++) {
      blocking = offered * blocking / (server + offered * blocking);
    }
    return blocking / (1 - utilization * (1 - blocking));
  }

  /**
   * Returns how many of its own service times a job waits for each job that it finds at a queue
   * with several servers. It is the ratio that holds in an M/M/m queue of the same mean length.
   *
   * @param background the utilization that other jobs cause
   */
  double waitPerJobFound(double jobs, double background) {
    double low = 0;
    double high = Math.min(1, jobs / servers);
    for (int halving = 0; halving < HALVINGS; halving++) {
      double busy = (low + high) / 2;
      if (busy * (servers + chanceOfWaiting(busy) / (1 - busy)) < jobs) {
        low = busy;
      } else {
        high = busy;
      }
    }
    double busy = Math.min(1, background + (1 - background) * high);
    double waiting = chanceOfWaiting(busy);
    return waiting / (servers * busy * ((1 - busy) * servers + waiting));
  }
}
