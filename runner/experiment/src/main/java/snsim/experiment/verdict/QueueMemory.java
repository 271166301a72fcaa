package snsim.experiment.verdict;

/**
 * For how long a class's response times stay alike, as theory gives it. It does not rest on the
 * swings of the run's own queues, which an unlucky run has not seen.
 *
 * @param utilization of the busiest thing that the class queues for
 * @param spans how many times the interval is as long as that; infinite if theory sets no limit
 * @param doubt what is wrong if there are too few spans
 * @param longClass the class whose few long requests are the cause, if they are; otherwise empty
 */
public record QueueMemory(double utilization, double spans, Doubt doubt, String longClass) {
  /** The memory of a class that no formula covers. */
  public static final QueueMemory UNKNOWN =
      new QueueMemory(0, Double.POSITIVE_INFINITY, Doubt.NONE, "");

  /** An interval must be this many times as long as the memory. */
  static final double LEAST_SPANS = 30;

  /** Returns the memory with another limit, if that is the stricter one. */
  QueueMemory atMost(double otherSpans, Doubt otherDoubt, String otherClass) {
    return otherSpans < spans
        ? new QueueMemory(utilization, otherSpans, otherDoubt, otherClass)
        : this;
  }
}
