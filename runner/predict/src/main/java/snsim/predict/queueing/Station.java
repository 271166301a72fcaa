package snsim.predict.queueing;

/**
 * A number of identical queues that share their work evenly, such as the disks of identical nodes.
 *
 * @param queues how many separate queues there are
 * @param servers how many servers each queue has
 * @param quantumSeconds the time slice under round robin; infinite for first come, first served
 */
public record Station(int queues, int servers, double quantumSeconds) {
  /** Returns queues that serve each visit to its end, in the order of arrival. */
  public static Station firstCome(int queues, int servers) {
    return new Station(queues, servers, Double.POSITIVE_INFINITY);
  }

  /** Returns the seconds of work that the station can do in a second. */
  public double capacity() {
    return (double) queues * servers;
  }

  /** Returns the mean slice of an exponential service time with the given mean. */
  double sliceOf(double seconds) {
    return -seconds * StrictMath.expm1(-quantumSeconds / seconds);
  }

  /** Returns what is left of such a slice, on average, at a random moment during one. */
  double residualOfSlice(double seconds) {
    return Double.isInfinite(quantumSeconds)
        ? seconds
        : seconds - quantumSeconds / StrictMath.expm1(quantumSeconds / seconds);
  }
}
