package snsim.kernel;

/**
 * Rounds a series of amounts to whole units and carries the remainders, so that costs below a
 * nanosecond, or shares below one tuple, still add up.
 */
public final class RoundingCarry {
  private double remainder;

  /** Returns the amount in whole units. The results add up to within half a unit of the amounts. */
  public long round(double amount) {
    double exact = amount + remainder;
    long whole = Math.round(exact);
    remainder = exact - whole;
    return whole;
  }
}
