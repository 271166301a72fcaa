package snsim.control.admission;

import java.util.List;
import snsim.policy.AdmissionPolicy;
import snsim.policy.AdmissionPolicy.Admission;
import snsim.policy.Plugin;
import snsim.policy.PolicyDefinition;
import snsim.policy.PolicyTrait;
import snsim.policy.Setting;

/** Offers the admission policies of Brown and others (1992) and Mehta and DeWitt (1993, 1997). */
public final class AdmissionPolicies implements Plugin {
  private static final Setting<Integer> LIMIT =
      Setting.count("limit", 1, 1, "How many queries may run at once.");

  /**
   * Starts every query at once. Its drawback: in a node's first-come memory queue, a small query
   * waits behind every large one that came before.
   */
  static final PolicyDefinition<AdmissionPolicy> FCFS =
      PolicyDefinition.of(
              AdmissionPolicy.class,
              "fcfs",
              "Starts every query at once. Queries run concurrently, and wait only in the nodes' memory queues.",
              settings -> (queue, machine) -> queue.waiting().stream().map(Admission::of).toList())
          .declaring(PolicyTrait.ADMITS_AT_ONCE);

  /**
   * Starts the oldest waiting query whenever fewer than {@code limit} run. Its drawback: it ignores
   * their sizes, so short queries wait for long ones even when the machine has room.
   */
  static final PolicyDefinition<AdmissionPolicy> SERIAL =
      PolicyDefinition.of(
          AdmissionPolicy.class,
          "serial",
          "Runs one query at a time, or a few, in the order of their arrival.",
          settings -> serial(settings.get(LIMIT)),
          LIMIT);

  @Override
  public List<PolicyDefinition<?>> policies() {
    return List.of(
        FCFS,
        SERIAL,
        ResponsibleScheduling.DEFINITION,
        AdaptiveScheduling.DEFINITION,
        MatchQueryTime.DEFINITION,
        HoldTransactionTime.DEFINITION);
  }

  private static AdmissionPolicy serial(int limit) {
    return (queue, machine) ->
        queue.waiting().stream()
            .limit(Math.max(0, limit - queue.running().size()))
            .map(Admission::of)
            .toList();
  }
}
