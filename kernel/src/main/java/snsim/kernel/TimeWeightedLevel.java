package snsim.kernel;

/**
 * A quantity that holds its value between changes, such as the number of busy CPUs, and its
 * integral over simulated time. Reading it changes nothing, so how often a run is observed cannot
 * reach the results, even by rounding.
 */
public final class TimeWeightedLevel {
  private double value;
  private double integral;
  private long changedAt;

  /** Sets the value from {@code now} on. */
  public void set(long now, double newValue) {
    integral = integral(now);
    changedAt = now;
    value = newValue;
  }

  /** Changes the value by {@code delta} from {@code now} on. */
  public void add(long now, double delta) {
    set(now, value + delta);
  }

  /** Takes the value and the integral up to {@code now} from someone who has kept them. */
  public void restate(long now, double newValue, double newIntegral) {
    changedAt = now;
    value = newValue;
    integral = newIntegral;
  }

  public double value() {
    return value;
  }

  /** Returns the integral from time 0 to {@code now}, in value times nanoseconds. */
  public double integral(long now) {
    return integral + value * (now - changedAt);
  }
}
