package snsim.node.meter;

/**
 * What each node sums for each workload class, from the start of the run. A counter reaches the
 * results once a {@code Figure} declares how it is reported. Counters that one event adds to stand
 * together, and so share a line of the cache.
 */
public enum Counter {
  /** Requests that arrived at this node. */
  ARRIVED,
  /** Requests that ended normally. A restart is not an end. */
  COMPLETED,
  /** The sum of the response times of the completed requests. */
  RESPONSE_NANOS,
  /** Requests that were given up. */
  CANCELLED,
  /**
   * Requests that the transaction manager holds now. It is counted by itself, and not derived from
   * the arrivals and ends, so that conservation can be checked.
   */
  IN_FLIGHT,
  /** Attempts aborted as the victim of a deadlock. */
  DEADLOCKS,
  /** Joins that were placed. */
  JOINS,
  /** The sum of the degrees of those joins. */
  JOIN_PROCESSORS,
  /** Time that requests waited for a slot or for the admission policy. */
  ADMISSION_NANOS,
  /** Time that requests waited for memory before they could start. */
  MEMORY_WAIT_NANOS,
  /** Time in {@code delay} steps. */
  DELAY_NANOS,
  /** Pages written to and read from temporary files. */
  TEMP_IO_PAGES,
  /**
   * Pages by which the buffer, or a disk's LRU cache, rose above the most that it had ever held. It
   * grows with the misses while a cache fills for the first time, and stays level after that.
   */
  NEWLY_CACHED_PAGES,
  /** Pages written to a disk. */
  DISK_WRITES,
  /** References to data pages that the buffer held. */
  DATA_HITS,
  /** References to data pages that the buffer did not hold. */
  DATA_MISSES,
  /** References to index pages that the buffer held. */
  INDEX_HITS,
  /** References to index pages that the buffer did not hold. */
  INDEX_MISSES,
  /** Pages read from a disk or its cache. */
  DISK_READS,
  /**
   * Time in the disks' queues and in service, summed like {@link #CPU_NANOS}, without writes that
   * nobody waits for.
   */
  DISK_NANOS,
  /** Time booked in the disks' queues, with what still lies ahead. */
  DISK_QUEUED_NANOS,
  /** Time booked on the disks, likewise. */
  DISK_SERVED_NANOS,
  /** Instructions executed. */
  INSTRUCTIONS,
  /** Time in the CPU queue and in service, summed over all of a request's parallel parts. */
  CPU_NANOS,
  /** Time booked in the CPU queue, with what still lies ahead. */
  CPU_QUEUED_NANOS,
  /** Time booked on the CPUs, likewise. */
  CPU_SERVED_NANOS,
  /** Packets sent over the network. */
  PACKETS,
  /** Bytes of payload in those packets. */
  NETWORK_BYTES,
  /** Time that messages spent on the wire, summed like {@link #CPU_NANOS}. */
  NETWORK_NANOS,
  /** Time booked in the links' queues, with what still lies ahead. */
  LINK_QUEUED_NANOS,
  /** Time booked on the links, likewise. */
  LINK_SERVED_NANOS,
  /** The part of {@link #NETWORK_NANOS} which {@code run.window} added. */
  HELD_NANOS,
  /** Waits for locks, and to restart, summed like {@link #CPU_NANOS}. */
  LOCK_NANOS
}
