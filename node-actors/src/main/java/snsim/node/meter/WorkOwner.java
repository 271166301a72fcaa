package snsim.node.meter;

/**
 * On whose behalf a resource is used.
 *
 * @param workloadClass the class's index in the scenario, or -1 for the system's own work
 * @param cpuPriority higher is served first
 * @param diskPriority higher is served first
 */
public record WorkOwner(int workloadClass, int cpuPriority, int diskPriority) {
  /** Work that belongs to no class, such as utilization reports. */
  public static final WorkOwner SYSTEM = new WorkOwner(-1, 0, 0);
}
