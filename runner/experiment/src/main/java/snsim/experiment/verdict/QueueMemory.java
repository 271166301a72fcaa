package snsim.experiment.verdict;

/**
 * How slowly the queue at a class's busiest resource swings. A queue at utilization u forgets its
 * state after about 1 / (1 - u)² arrivals (Whitt, Management Science 1989). That figure does not
 * rest on the queue's own swings, which an unlucky run has not seen.
 *
 * @param utilization of that resource
 * @param spans how many times the interval is as long as the queue's memory; infinite if the load
 *     is light, or if terminals or priorities make the utilization say nothing of the class
 * @param longClass another class whose few long requests make the memory long; empty if there is
 *     none
 */
public record QueueMemory(double utilization, double spans, String longClass) {
  /** The memory of a class that the formula does not cover. */
  public static final QueueMemory UNKNOWN = new QueueMemory(0, Double.POSITIVE_INFINITY, "");
}
