package snsim.workload.scenario;

/** Whether an index's order is that of the data pages. */
public enum IndexKind {
  CLUSTERED,
  UNCLUSTERED
}
