package snsim.experiment.results;

/**
 * How long one class took to settle in one phase of one run.
 *
 * @param seconds 0 unless it settled
 */
public record Settling(SettlingOutcome outcome, double seconds) {
  /** Whether a class has a settling time, and if not, why. */
  public enum SettlingOutcome {
    SETTLED(""),
    NO_SHIFT("no shift begins the phase"),
    RAMP("the phase is a ramp"),
    NO_LOAD("no requests"),
    SATURATED("saturated"),
    VARYING_LOAD("a cycle or a trace keeps the load changing"),
    FEW_REQUESTS("too few requests"),
    UNFINISHED("too many requests had not ended"),
    STILL_CHANGING("still changing at the end of the phase");

    /** Why there is no settling time, in a few words; empty if there is one. */
    public final String reason;

    SettlingOutcome(String reason) {
      this.reason = reason;
    }
  }

  /** Returns that of a class that has no settling time. */
  public static Settling none(SettlingOutcome why) {
    return new Settling(why, 0);
  }
}
