package snsim.workload.scenario;

import java.util.List;
import org.jspecify.annotations.Nullable;
import snsim.workload.setting.Setting;

/** A class of requests. It has exactly one of a query, a transaction and (non-empty) steps. */
public record WorkloadClass(
    @Setting("When and where requests arrive.") Arrivals arrivals,
    @Setting("Who goes first at the CPUs and disks.") Priority priority,
    @Setting(
            value =
                "The mean response time that admission policies such as `match-query-time` aim at.",
            positive = true,
            shiftable = true)
        @Nullable Long targetTimeNanos,
    @Setting(
            value =
                "The mean response time of its requests on an idle machine, against which slowdown is measured.",
            positive = true,
            shiftable = true)
        @Nullable Long standAloneTimeNanos,
    @Setting(
            value =
                "Its mean response time as measured on a real system, to which `calibrate` fits. It changes no result.",
            positive = true)
        @Nullable Long measuredTimeNanos,
    @Setting("Each request is this query.") @Nullable Query query,
    @Setting("Each request is this transaction.") @Nullable Transaction transaction,
    @Setting("Each request is these service times in turn, and costs nothing else.")
        List<Step> steps) {

  /** Returns the mean time of its steps at CPUs and disks. */
  public double serviceNanos() {
    return steps.stream()
        .filter(step -> step.resource() != Step.Resource.DELAY)
        .mapToDouble(Step::meanNanos)
        .sum();
  }
}
