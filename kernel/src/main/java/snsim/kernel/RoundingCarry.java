package snsim.kernel;

/**
 * Rounds a series of amounts to whole units and carries the remainders, so that costs below a
 * nanosecond, or shares below one tuple, still add up.
 */
public final class RoundingCarry {
  private double remainder;

  /** Returns the amount in whole units; the sum returned stays within half a unit of the truth. */
  public long round(double amount) {
    double exact = amount + remainder;
    long whole = Math.round(exact);
    remainder = exact - whole;
    return whole;
  }
}
