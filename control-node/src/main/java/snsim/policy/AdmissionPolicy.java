package snsim.policy;

import java.util.List;

/** Decides when queries start. Transactions never wait for admission. */
@FunctionalInterface
public non-sealed interface AdmissionPolicy extends Policy {
  /**
   * Returns the waiting queries to admit now, in order; the others go on waiting. While any query
   * waits, this is called whenever a query arrives or finishes, and once in each report interval.
   */
  List<Admission> admit(QueueView queue, MachineView machine);

  /**
   * Tells the policy that a query has ended, how long it was held back, and how long it then ran.
   */
  default void finished(QueryView query, double heldSeconds, double executionSeconds) {}

  /**
   * Permission for a waiting query to start.
   *
   * @param delaySeconds how long to hold the query back first; meanwhile it counts as running
   * @param pageLimit the most pages that the memory policy may give the query on a node; the query
   *     still gets the minimum that it needs to run
   */
  record Admission(QueryView query, double delaySeconds, int pageLimit) {
    /** Starts a query at once, and leaves its memory to the memory policy. */
    public static Admission of(QueryView query) {
      return new Admission(query, 0, Integer.MAX_VALUE);
    }

    /** Returns this admission with a delay. */
    public Admission delayedBy(double seconds) {
      return new Admission(query, seconds, pageLimit);
    }

    /** Returns this admission with a limit on its memory. */
    public Admission limitedTo(int pages) {
      return new Admission(query, delaySeconds, pages);
    }
  }
}
