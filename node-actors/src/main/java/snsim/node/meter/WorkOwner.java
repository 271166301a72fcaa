package snsim.node.meter;

import org.jspecify.annotations.Nullable;

/**
 * On whose behalf a resource is used.
 *
 * @param workloadClass the class's index in the scenario, or -1 for the system's own work
 * @param cpuPriority higher is served first
 * @param diskPriority higher is served first
 * @param request names the request throughout the machine, and through its restarts; {@link
 *     #NO_REQUEST} for work that serves no single request
 * @param edition how many shifts came before the request's arrival, which tells its settings
 * @param stopwatch times the work for the request's critical path; null unless it is waited for
 */
public record WorkOwner(
    int workloadClass,
    int cpuPriority,
    int diskPriority,
    long request,
    int edition,
    @Nullable Stopwatch stopwatch) {
  public static final long NO_REQUEST = -1;

  /** Work that belongs to no class, such as utilization reports. */
  public static final WorkOwner SYSTEM = new WorkOwner(-1, 0, 0);

  private static final int SERIAL_BITS = 40;

  /** Describes a class's work that serves no single request. */
  public WorkOwner(int workloadClass, int cpuPriority, int diskPriority) {
    this(workloadClass, cpuPriority, diskPriority, NO_REQUEST, 0);
  }

  /** Describes work that is not timed. */
  public WorkOwner(
      int workloadClass, int cpuPriority, int diskPriority, long request, int edition) {
    this(workloadClass, cpuPriority, diskPriority, request, edition, null);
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

  /** Returns the same owner with a stopwatch. */
  public WorkOwner timedBy(@Nullable Stopwatch watch) {
    return new WorkOwner(workloadClass, cpuPriority, diskPriority, request, edition, watch);
  }

  /** Returns the owner of work that goes on in the background, and must not move the stopwatch. */
  public WorkOwner untimed() {
    return stopwatch == null ? this : timedBy(null);
  }

  /** Tells the stopwatch, if there is one, that the work has come to a resource. */
  public void enter(Awaited what, long now) {
    if (stopwatch != null) {
      stopwatch.enter(what, now);
    }
  }

  /** Tells the stopwatch, if there is one, of a message: see {@link Stopwatch#send}. */
  public void send(long atNanos, long wireNanos) {
    if (stopwatch != null) {
      stopwatch.send(atNanos, wireNanos);
    }
  }
}
