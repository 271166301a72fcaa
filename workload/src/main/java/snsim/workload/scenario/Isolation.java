package snsim.workload.scenario;

/** How a query's scans are kept apart from transactions that write what they read. */
public enum Isolation {
  /** Pages stay locked until the query commits. */
  REPEATABLE_READ,
  /** Pages are locked while the scan is on them. */
  CURSOR_STABILITY,
  /** Cursor stability, without locking pages that no running transaction can have changed. */
  COMMIT_LSN,
  /** Nothing is locked, and uncommitted data may be read. */
  UNLOCKED,
  /** Nothing is locked; writers keep old versions, which the query reads. */
  VERSIONS
}
