package snsim.predict.demand;

import snsim.workload.cost.Work;

/** Part of one request's work, and the nodes that share it. */
final class WorkItem extends Work {
  final NodeShares where;

  WorkItem(NodeShares where) {
    this.where = where;
  }

  /** Makes an item of instructions that run in so many turns at the CPU. */
  WorkItem(NodeShares where, double instructions, double turns) {
    this(where);
    compute(instructions, turns);
  }
}
