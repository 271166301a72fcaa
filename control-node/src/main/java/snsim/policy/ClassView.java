package snsim.policy;

import java.util.OptionalDouble;

/** A workload class, and its progress since the run began as far as the nodes have reported it. */
public interface ClassView {
  /** Returns the class's name in the scenario. */
  String name();

  /** Returns whether its requests are queries, which pass through the admission policy. */
  boolean isQuery();

  /** Returns its {@code target-time}: the mean response time that the scenario wants for it. */
  OptionalDouble targetSeconds();

  /** Returns how many of its requests have completed. */
  long completed();

  /** Returns the sum of the response times of the completed requests. */
  double totalResponseSeconds();
}
