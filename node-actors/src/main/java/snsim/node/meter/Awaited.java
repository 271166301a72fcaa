package snsim.node.meter;

import java.util.List;
import java.util.Locale;

/** What a request can spend its time on. */
public enum Awaited {
  CPU,
  DISK,
  NETWORK,
  /** Working space for a query, or a frame for a transaction's page. */
  MEMORY,
  LOCKS,
  /** The write of a commit's log records. */
  LOG,
  /** A place under the multiprogramming level. */
  SLOTS,
  /** The control node's admission policy. */
  ADMISSION,
  /** A {@code delay} step. */
  DELAY,
  /** Within a query: tuples from another operator, or room at the one that takes them. */
  OTHER_OPERATORS,
  /** A message to or from a request's coordinator: the network, and the CPUs at both ends. */
  MESSAGES,
  /** The run of a query that a deadlock then undid. */
  LOST_WORK;

  /** The resources that serve requests, and so can be busy. */
  public static final List<Awaited> SERVERS = List.of(CPU, DISK, NETWORK);

  /** The resources at which requests queue. */
  public static final List<Awaited> QUEUES =
      List.of(CPU, DISK, NETWORK, MEMORY, LOCKS, LOG, SLOTS, ADMISSION);

  /** Returns the name used in result files, such as {@code other-operators}. */
  public String key() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
