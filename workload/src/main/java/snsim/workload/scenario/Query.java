package snsim.workload.scenario;

import snsim.workload.setting.Setting;

/** A tree of operators, and what becomes of its result. */
public record Query(
    @Setting(value = "The topmost operator.", inline = true) Operator operator,
    @Setting(
            value = "Whether the result goes to the coordinator, to disk, or nowhere.",
            byDefault = "return")
        Result result,
    @Setting(
            value = "Whether an operator starts on all its nodes at once, or on one after another.",
            byDefault = "parallel")
        Start start) {

  /** What becomes of a query's result. */
  public enum Result {
    RETURN,
    STORE,
    DISCARD
  }

  /** How an operator is started on its nodes. */
  public enum Start {
    PARALLEL,
    SEQUENTIAL
  }
}
