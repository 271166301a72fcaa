package snsim.workload.scenario;

/** One node's hardware, after its groups' overrides. */
public record Hardware(long memoryBytes, int pageSizeBytes, CpuSettings cpu, DiskSettings disks) {
  /** Returns the number of page frames in memory. */
  public int frames() {
    return (int) Math.min(Integer.MAX_VALUE, memoryBytes / pageSizeBytes);
  }

  /** Returns the number of pages that one disk holds. */
  public long pagesPerDisk() {
    return disks.capacityBytes() / pageSizeBytes;
  }
}
