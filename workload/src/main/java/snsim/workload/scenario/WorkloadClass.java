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
            positive = true,
            shiftable = true)
        @Nullable Long targetTimeNanos,
    @ScenarioKey(
            value =
                "The mean response time of its requests on an idle machine, against which slowdown is measured.",
            positive = true,
            shiftable = true)
        @Nullable Long standAloneTimeNanos,
    @ScenarioKey(
            value =
                "Its mean response time as measured on a real system, to which `calibrate` fits. It changes no result.",
            positive = true)
        @Nullable Long measuredTimeNanos,
    @ScenarioKey("Each request is this query.") @Nullable Query query,
    @ScenarioKey("Each request is this transaction.") @Nullable Transaction transaction,
    @ScenarioKey("Each request is these service times in turn, and costs nothing else.")
        List<Step> steps) {

  /** Returns the mean time of its steps at CPUs and disks. */
  public double serviceNanos() {
    return steps.stream()
        .filter(step -> step.resource() != Step.ServedBy.DELAY)
        .mapToDouble(Step::meanNanos)
        .sum();
  }
}
