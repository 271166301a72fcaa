package snsim.predict.demand;

import snsim.workload.cost.Work;

/** Part of one request's work, and the nodes that share it. */
final class WorkItem extends Work {
  final NodeShares where;

  /** The tasks that share the work on each node. */
  int tasks = 1;

  /** The mean number of a node's CPUs that the request keeps busy while this work is done. */
  double busyCpus = 1;

  /** The pages of sequential work that are done as one. */
  int extentPages = 1;

  /** The packets that wait together at a node's link, where the link holds the stage up. */
  double queuedPackets = 1;

  /** The busiest node's share of the tuples, over the mean share. */
  double skew = 1;

  /** The request's own temporary writes meanwhile, for each page that it reads in sequence. */
  double writesPerRead;

  WorkItem(NodeShares where) {
    this.where = where;
  }

  /** Makes an item of instructions that run in so many turns at the CPU. */
  WorkItem(NodeShares where, double instructions, double turns) {
    this(where);
    compute(instructions, turns);
  }
}
