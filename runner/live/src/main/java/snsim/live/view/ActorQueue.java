package snsim.live.view;

import java.util.Arrays;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import snsim.control.ControlNode;
import snsim.kernel.Port;
import snsim.node.buffer.BufferManager;
import snsim.node.cpu.Cpu;
import snsim.node.disk.Disks;
import snsim.node.lock.LockManager;
import snsim.node.meter.Awaited;
import snsim.node.meter.Gauge;
import snsim.node.meter.MeterReading;
import snsim.node.network.CommunicationManager;
import snsim.node.transaction.LogManager;
import snsim.node.transaction.TransactionManager;

/** The actors that keep a queue, and the meters that measure it. */
enum ActorQueue {
  SLOTS(TransactionManager.PORT, Awaited.SLOTS, Gauge.INPUT_QUEUE),
  CPU(Cpu.PORT, Awaited.CPU, Gauge.CPU_QUEUE),
  DISKS(Disks.PORT, Awaited.DISK, Gauge.DISK_QUEUE),
  MEMORY(BufferManager.PORT, Awaited.MEMORY, Gauge.MEMORY_QUEUE),
  LOCKS(LockManager.PORT, Awaited.LOCKS, Gauge.LOCK_QUEUE),
  NETWORK(CommunicationManager.PORT, Awaited.NETWORK, null),
  LOG(LogManager.PORT, Awaited.LOG, null),
  /** It is on the control node, but each query's wait is measured where the query arrived. */
  ADMISSION(ControlNode.PORT, Awaited.ADMISSION, null);

  @SuppressWarnings("ImmutableEnumChecker") // A port is an index and a name.
  final Port<?> port;

  final Awaited resource;
  private final @Nullable Gauge gauge;

  ActorQueue(Port<?> port, Awaited resource, @Nullable Gauge gauge) {
    this.port = port;
    this.resource = resource;
    this.gauge = gauge;
  }

  static Optional<ActorQueue> at(int port) {
    return Arrays.stream(values()).filter(each -> each.port.index() == port).findFirst();
  }

  /** Returns the present length on a node; NaN if only its mean is measured. */
  double length(Snapshot snapshot, int node) {
    return gauge == null ? Double.NaN : snapshot.now().meters().nodes().get(node).level(gauge);
  }

  /** Returns the mean length on a node, which for {@link #ADMISSION} is the control node. */
  double meanLength(RecentWindow window, int node) {
    boolean all = this == ADMISSION;
    double nanos = 0;
    for (int each = all ? 0 : node; each < (all ? node : node + 1); each++) {
      nanos += waitedNanos(window.end.meters().nodes().get(each));
      nanos -= waitedNanos(window.start.meters().nodes().get(each));
    }
    return Math.max(0, nanos) / (double) Math.max(1, window.nanos());
  }

  private double waitedNanos(MeterReading meters) {
    double nanos = 0;
    for (int workloadClass = -1; workloadClass < meters.classes(); workloadClass++) {
      nanos += meters.waits().queued(workloadClass, resource);
    }
    return nanos;
  }
}
