package snsim.workload.plan;

import snsim.kernel.Portable;

/**
 * How unevenly an operator's work falls on its processors. The control node is not told of it.
 *
 * @param exponent the Zipf exponent of their shares of a redistributed input; 0 is even
 * @param product the output of one of them over that of each other, for the same input
 * @param position where that one, which also has the largest share, is among them, from 0 up to 1
 */
public record Skew(double exponent, double product, double position) implements Portable {
  /** Even shares. */
  public static final Skew NONE = new Skew(0, 1, 0);

  /** Returns the place of the most loaded among so many processors. */
  public int hottest(int degree) {
    return (int) (position * degree);
  }
}
