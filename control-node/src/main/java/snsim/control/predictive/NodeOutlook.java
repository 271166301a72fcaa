package snsim.control.predictive;

/**
 * What one node is expected to be like while the next operator runs.
 *
 * @param cpu the CPU utilization; above 1 if the node has been given more work than it can keep up
 *     with
 * @param freePages below zero if reservations are waiting
 * @param otherPages the memory that transactions and streams usually take, which comes in bursts
 */
record NodeOutlook(
    int id,
    double cpu,
    double disk,
    double speed,
    int freePages,
    double otherPages,
    int reservablePages) {
  /** Past this utilization waits grow in a straight line, since few queries run at a time. */
  private static final double KNEE = 0.7;

  /** The chance of a squeeze on a node with no room to spare. */
  private static final double RISK = 0.8;

  /** The mean burst, as a multiple of the memory that others usually take. */
  private static final double BURST_SIZE = 1.2;

  /** Returns the node with more load on its CPU, measured at the usual speed. */
  NodeOutlook busier(double utilization) {
    return new NodeOutlook(
        id, cpu + utilization / speed, disk, speed, freePages, otherPages, reservablePages);
  }

  /** Returns how long a second of CPU work takes, with the wait for the CPU. */
  double cpuStretch() {
    return stretch(cpu) / speed;
  }

  /** Returns how long a second of disk work takes, with the wait for the disk. */
  double diskStretch() {
    return stretch(disk);
  }

  /** Returns how long so much CPU and disk work takes, with the waits. */
  double stretched(double cpuSeconds, double diskSeconds) {
    return cpuSeconds * cpuStretch() + diskSeconds * diskStretch();
  }

  /** Returns the delay that a second of CPU work adds to all others here: u / (1 - u)^2. */
  double cpuHarm() {
    return cpu * stretch(cpu) * cpuStretch();
  }

  /** Returns the delay that a second of disk work adds to all others here. */
  double diskHarm() {
    return disk * stretch(disk) * diskStretch();
  }

  /**
   * Returns the chance that a burst of other uses of memory squeezes an operator that expects so
   * many pages. It falls with the room that is left.
   */
  double chanceOfSqueeze(int pages) {
    double room = Math.max(0, freePages - pages);
    return otherPages > 0 ? RISK * StrictMath.exp(-room / (BURST_SIZE * otherPages)) : 0;
  }

  /** Returns the fraction of its memory that is taken. */
  double memoryUse() {
    return Math.min(1, 1 - (double) freePages / reservablePages);
  }

  /** Returns 1 / (1 - u) up to the knee, and follows its tangent from there. */
  private static double stretch(double utilization) {
    return utilization < KNEE
        ? 1 / (1 - utilization)
        : (1 + (utilization - KNEE) / (1 - KNEE)) / (1 - KNEE);
  }
}
