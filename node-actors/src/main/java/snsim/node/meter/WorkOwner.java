package snsim.node.meter;

/**
 * On whose behalf a resource is used.
 *
 * @param workloadClass the class's index in the scenario, or -1 for the system's own work
 * @param cpuPriority higher is served first
 * @param diskPriority higher is served first
 * @param request names the request throughout the machine, and through its restarts; {@link
 *     #NO_REQUEST} for work that serves no single request
 * @param edition how many shifts came before the request's arrival, which tells its settings
 */
public record WorkOwner(
    int workloadClass, int cpuPriority, int diskPriority, long request, int edition) {
  public static final long NO_REQUEST = -1;

  /** Work that belongs to no class, such as utilization reports. */
  public static final WorkOwner SYSTEM = new WorkOwner(-1, 0, 0);

  private static final int SERIAL_BITS = 40;

  /** Describes a class's work that serves no single request. */
  public WorkOwner(int workloadClass, int cpuPriority, int diskPriority) {
    this(workloadClass, cpuPriority, diskPriority, NO_REQUEST, 0);
  }

  /** Returns the number of the request that arrived at a node after {@code serial} others. */
  public static long requestNumber(int arrivalNode, long serial) {
    return ((long) arrivalNode << SERIAL_BITS) | serial;
  }

  /** Returns the node at which a request arrived. */
  public static int arrivalNodeOf(long request) {
    return (int) (request >>> SERIAL_BITS);
  }

  /** Returns the name that users see: {@code 3-17} arrived at node 3 after 17 others. */
  public static String nameOf(long request) {
    return arrivalNodeOf(request) + "-" + (request & ((1L << SERIAL_BITS) - 1));
  }

  /** Returns the owner of one request's work, with this class and these priorities. */
  public WorkOwner forRequest(long number) {
    return new WorkOwner(workloadClass, cpuPriority, diskPriority, number, edition);
  }

  /** Returns the owner of the same request's work at other priorities. */
  public WorkOwner withPriorities(int cpu, int disk) {
    return new WorkOwner(workloadClass, cpu, disk, request, edition);
  }
}
