package snsim.workload.plan;

import snsim.kernel.Portable;

/**
 * How unevenly an operator's work falls on its processors. The control node's estimates ignore
 * skew.
 *
 * @param exponent the Zipf exponent of the processors' shares of a redistributed input; 0 is even
 * @param product the busiest processor's output over any other's, for the same input
 * @param position which processor is the busiest, as a fraction of their number, from 0 up to 1
 */
public record Skew(double exponent, double product, double position) implements Portable {
  /** Even shares. */
  public static final Skew NONE = new Skew(0, 1, 0);

  /** Returns the index of the busiest among so many processors. */
  public int hottest(int degree) {
    return (int) (position * degree);
  }
}
