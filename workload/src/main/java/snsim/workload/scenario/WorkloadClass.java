package snsim.workload.scenario;

import java.util.List;
import org.jspecify.annotations.Nullable;
import snsim.workload.setting.ScenarioKey;

/** A class of requests. It has exactly one of a query, a transaction and (non-empty) steps. */
public record WorkloadClass(
    @ScenarioKey("When and where requests arrive.") Arrivals arrivals,
    @ScenarioKey("Who goes first at the CPUs and disks.") Priority priority,
    @ScenarioKey(
            value =
                "The mean response time that admission policies such as `match-query-time` aim at.",
            positive = true)
        @Nullable Long targetTimeNanos,
    @ScenarioKey(
            value =
                "The mean response time of its requests on an idle machine, against which slowdown is measured.",
            positive = true)
        @Nullable Long standAloneTimeNanos,
    @ScenarioKey(
            value =
                "Its mean response time as measured on a real system, to which `calibrate` fits. It changes no result.",
            positive = true,
            fixed = "`calibrate` compares it with the whole run")
        @Nullable Long measuredTimeNanos,
    @ScenarioKey(
            value = "Each request is this query.",
            replaces = {"transaction", "steps"})
        @Nullable Query query,
    @ScenarioKey(
            value = "Each request is this transaction.",
            replaces = {"query", "steps"})
        @Nullable Transaction transaction,
    @ScenarioKey(
            value = "Each request is these service times in turn, and costs nothing else.",
            replaces = {"query", "transaction"})
        List<Step> steps) {

  /** Whether the class only holds its index: a shift has retired it, or has yet to add it. */
  public boolean absent() {
    return arrivals.equals(Arrivals.NONE);
  }

  /** Returns the class without arrivals, and without a target for a policy to aim at. */
  WorkloadClass asAbsent() {
    return new WorkloadClass(
        Arrivals.NONE,
        priority,
        null,
        standAloneTimeNanos,
        measuredTimeNanos,
        query,
        transaction,
        steps);
  }

  /** Returns the mean time of its steps at CPUs and disks. */
  public double serviceNanos() {
    return steps.stream()
        .filter(step -> step.resource() != Step.ServedBy.DELAY)
        .mapToDouble(Step::meanNanos)
        .sum();
  }
}
