package snsim.workload.cost;

/** The kinds of disk access, which differ in cost. */
public enum DiskAccessKind {
  SEQUENTIAL_READ,
  RANDOM_READ,
  /** A read that the controller's cache answers. */
  CACHED_READ,
  /** A write to a temporary file or a stored result. */
  SEQUENTIAL_WRITE,
  /** A write of the log, which a request waits for. */
  FORCED_WRITE,
  /** A write of a dirty page, which nobody waits for. */
  BACKGROUND_WRITE
}
