package snsim.predict.queueing;

/**
 * How a job uses one queue of a station: in bursts, each of which holds a server without a break.
 * Under round robin a burst is a time slice.
 *
 * @param seconds the mean burst
 * @param residualSeconds what is left of the burst in service, on average, at a random moment
 * @param tasks how many servers the job can keep busy at once
 * @param unbroken the share of the bursts that the same task's next burst follows at once
 * @param visits the other bursts of one task in one job, if the job comes to this queue at all
 * @param gapSeconds a task's time elsewhere between two of those visits
 * @param absenceSeconds the time from a job's last burst until its terminal's next job comes to
 *     this queue; infinite in an open class
 */
record Bursts(
    double seconds,
    double residualSeconds,
    double tasks,
    double unbroken,
    double visits,
    double gapSeconds,
    double absenceSeconds) {
  private static final double ROUNDING = 1e-9;

  /** Describes a class's demand, which must not be empty. */
  static Bursts of(JobClass jobs, StationDemand demand, Station station, double secondsAlone) {
    double whole = demand.squaredSeconds() / (2 * demand.seconds());
    double bursts = demand.visits() + demand.seconds() * (1 / station.sliceOf(whole) - 1 / whole);
    double tasks =
        Math.max(1, Math.min(station.servers(), demand.taskSeconds() / demand.seconds()));
    double share = jobs.homes() / tasks / Math.max(jobs.homes(), station.queues());
    double elsewhere = Math.max(0, secondsAlone - demand.seconds() * share);
    double visits = elsewhere > ROUNDING * secondsAlone ? demand.visits() * share : 1;
    double gap = elsewhere / Math.max(1, visits);
    double absence =
        jobs.population() > 0
            ? (jobs.thinkSeconds() + gap) / Math.min(1, visits)
            : Double.POSITIVE_INFINITY;
    return new Bursts(
        demand.seconds() / bursts,
        station.residualOfSlice(whole),
        tasks,
        Math.max(0, 1 - visits / (bursts * share)),
        Math.max(1, visits),
        gap,
        absence);
  }

  /**
   * Returns the chance that a task is back at the queue within an exponential time after a burst.
   */
  double returnsWithin(double meanSeconds) {
    double afterVisit =
        (1 - 1 / visits) * meanSeconds / (meanSeconds + gapSeconds)
            + meanSeconds / (meanSeconds + absenceSeconds) / visits;
    return unbroken + (1 - unbroken) * afterVisit;
  }

  /**
   * Returns what an arrival finds left of a burst in service.
   *
   * @param inTurn the chance that the two take turns, so that the arrival sees the burst begin
   */
  double leftOnArrival(double inTurn) {
    return residualSeconds + inTurn * (seconds - residualSeconds);
  }
}
