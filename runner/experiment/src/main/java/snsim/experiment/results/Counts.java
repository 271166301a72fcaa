package snsim.experiment.results;

/**
 * What became of a class's requests: {@code arrived = completed + cancelled + inFlight} over a
 * whole run. Summed over replications.
 */
public record Counts(long arrived, long completed, long cancelled, long inFlight, long deadlocks) {
  /** No requests. */
  public static final Counts ZERO = new Counts(0, 0, 0, 0, 0);

  /** Returns whether the class had no requests at all. */
  public boolean idle() {
    return arrived == 0 && completed == 0 && inFlight == 0;
  }

  /** Adds the counts of another replication. */
  public Counts plus(Counts other) {
    return new Counts(
        arrived + other.arrived,
        completed + other.completed,
        cancelled + other.cancelled,
        inFlight + other.inFlight,
        deadlocks + other.deadlocks);
  }
}
