package snsim.workload.scenario;

import org.jspecify.annotations.Nullable;
import snsim.workload.setting.ScenarioKey;

/** A tree of operators, and what becomes of its result. */
public record Query(
    @ScenarioKey(value = "The topmost operator.", inline = true) Operator operator,
    @ScenarioKey(
            value =
                "Whether the result goes to the coordinator, to disk, or nowhere. `store` deals it evenly over the last operator's nodes; with `store-local`, each of them writes what it has produced.",
            byDefault = "return")
        ResultHandling result,
    @ScenarioKey(
            value = "Whether an operator starts on all its nodes at once, or on one after another.",
            byDefault = "parallel")
        StartProtocol start,
    @ScenarioKey(
            value = "How its scans are kept apart from transactions that write what they read.",
            byDefault = "repeatable-read")
        Isolation isolation,
    @ScenarioKey("Cancels or demotes a query that runs too long.") @Nullable Governor governor,
    @ScenarioKey(
            value =
                "Whether operators on the same node pass tuples within one task (`synchronous`), or through queues between tasks (`asynchronous`). `materialized` is like `synchronous`, but no packet is sent until the task has produced all its tuples.",
            byDefault = "synchronous")
        Pipelines pipelines,
    @ScenarioKey(
            value =
                "The tasks that share each pipeline's work on a node; one for each of its CPUs if left out.",
            min = 1,
            max = 4096)
        @Nullable Integer cpuParallelism,
    @ScenarioKey(value = "When the pipelines of a plan start.", byDefault = "staged")
        Schedule schedule) {

  /** What becomes of a query's result. */
  public enum ResultHandling {
    RETURN,
    STORE,
    DISCARD,
    STORE_LOCAL;

    /** Whether the result is written to disk. */
    public boolean stores() {
      return this == STORE || this == STORE_LOCAL;
    }
  }

  /** How an operator is started on its nodes. */
  public enum StartProtocol {
    PARALLEL,
    SEQUENTIAL
  }

  /** How tuples pass from one operator to the next. */
  public enum Pipelines {
    SYNCHRONOUS,
    ASYNCHRONOUS,
    /** As synchronous, but a node sends nothing on until it has produced all its output. */
    MATERIALIZED
  }

  /** The task scheduler. */
  public enum Schedule {
    /**
     * Each pipeline starts as late as it can, together with the others at its depth in the plan.
     */
    STAGED,
    /** Pipelines run side by side only while the CPUs can serve them all at full speed. */
    NO_STRETCH,
    /** Each pipeline starts as early as it can, and those that run together share the CPUs. */
    DOUBLE_STRETCH
  }
}
