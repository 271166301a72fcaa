package snsim.control.admission;

import java.util.List;
import java.util.function.Function;
import snsim.policy.AdmissionPolicy;
import snsim.policy.AdmissionPolicy.Admission;
import snsim.policy.Plugin;
import snsim.policy.PolicyDefinition;
import snsim.policy.Setting;
import snsim.policy.Settings;

/** The admission policies of Brown and others (1992) and of Mehta and DeWitt (1993 and 1997). */
public final class AdmissionPolicies implements Plugin {
  private static final Setting<Integer> LIMIT =
      Setting.count("limit", 1, 1, "How many queries may run at once.");

  @Override
  public List<PolicyDefinition<?>> policies() {
    return List.of(
        define(
            "fcfs",
            "Starts every query at once. Queries run concurrently, and wait only in the nodes' memory queues.",
            settings -> (queue, machine) -> queue.waiting().stream().map(Admission::of).toList()),
        define(
            "serial",
            "Runs one query at a time, or a few, in the order of their arrival.",
            settings -> serial(settings.get(LIMIT)),
            LIMIT),
        define(
            "responsible",
            "Starts small queries at once, and sets aside the memory that they use on average. Medium and large ones wait until they fit in the rest.",
            settings -> new ResponsibleScheduling()),
        define(
            "adaptive",
            "Limits how many small, medium and large queries run, and moves the limits so that all are slowed alike. Medium queries share the memory that the others leave.",
            AdaptiveScheduling::new,
            AdaptiveScheduling.THRESHOLD,
            AdaptiveScheduling.ACTIVATION),
        define(
            "match-query-time",
            "Delays the queries of each class that has a target-time, so that their mean response time comes up to it.",
            settings -> new MatchQueryTime()),
        define(
            "hold-transaction-time",
            "Holds queries back while any other class with a target-time is behind it on average.",
            HoldTransactionTime::new,
            HoldTransactionTime.MAX_DELAY));
  }

  private static PolicyDefinition<?> define(
      String name,
      String rule,
      Function<Settings, AdmissionPolicy> factory,
      Setting<?>... settings) {
    return PolicyDefinition.of(AdmissionPolicy.class, name, rule, factory, settings);
  }

  private static AdmissionPolicy serial(int limit) {
    return (queue, machine) ->
        queue.waiting().stream()
            .limit(Math.max(0, limit - queue.running().size()))
            .map(Admission::of)
            .toList();
  }
}
