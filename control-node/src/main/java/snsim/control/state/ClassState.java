package snsim.control.state;

import java.util.Locale;
import java.util.OptionalDouble;
import snsim.policy.ClassView;

/** One workload class as the control node knew it at one time. */
record ClassState(
    String name,
    boolean isQuery,
    OptionalDouble targetSeconds,
    long completed,
    double totalResponseSeconds)
    implements ClassView {
  @Override
  public String toString() {
    return String.format(
        Locale.ROOT,
        "class %s: %d completed, in %.3f s together",
        name,
        completed,
        totalResponseSeconds);
  }
}
