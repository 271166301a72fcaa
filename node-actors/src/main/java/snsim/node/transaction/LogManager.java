package snsim.node.transaction;

import java.util.ArrayList;
import java.util.List;
import snsim.kernel.AddressedMessage;
import snsim.kernel.Port;
import snsim.kernel.SimActor;
import snsim.node.buffer.BufferManager;
import snsim.node.buffer.FileIo;
import snsim.node.context.NodeContext;
import snsim.node.cpu.Cpu;
import snsim.node.disk.Extent;
import snsim.node.meter.Awaited;
import snsim.node.meter.Counter;
import snsim.node.meter.WaitViewer;
import snsim.node.meter.WorkOwner;
import snsim.workload.catalog.FileArea;
import snsim.workload.scenario.LogSettings;

/**
 * A node's log, with group commit: one write is under way at a time, and the next write takes all
 * the records that came meanwhile. The group's first request, its leader, pays for the write.
 */
public final class LogManager extends SimActor<LogManager.Command> {
  public static final Port<Command> PORT = new Port<>(11, "log");

  /** The size of a log record without its payload. */
  static final int HEADER_BYTES = 50;

  /** The messages that the log manager accepts. */
  public sealed interface Command {}

  /** Delivers {@code done} once the records are on stable storage. */
  record ForceLog(WorkOwner owner, long bytes, AddressedMessage<?> done) implements Command {}

  private record GroupWaitOver() implements Command {}

  private record LogWriteStarted(long nanos) implements Command {}

  private record LogWritten() implements Command {}

  private record PendingForce(ForceLog force, long since) {}

  private final NodeContext context;
  private final FileArea area;
  private List<PendingForce> next = new ArrayList<>();
  private List<PendingForce> group = new ArrayList<>();
  private boolean busy;
  private long groupStart;
  private long unwrittenPages;
  private long head;

  private LogManager(NodeContext context) {
    super(context.node());
    this.context = context;
    area = context.catalog().layout(node.id()).log();
    context.meters().waits().shownBy(this::show);
  }

  public static SimActor<Command> create(NodeContext context) {
    return new LogManager(context);
  }

  @Override
  protected boolean onMessage(Command message) {
    if (message instanceof ForceLog force) {
      onForce(force);
    } else if (message instanceof GroupWaitOver) {
      startGroup();
    } else if (message instanceof LogWriteStarted started) {
      context.meters().add(leader(), Counter.DISK_NANOS, (double) started.nanos());
      node.schedule(started.nanos(), PORT, new LogWritten());
    } else if (message instanceof LogWritten) {
      onWritten();
    } else {
      return false;
    }
    return true;
  }

  private void onWritten() {
    if (unwrittenPages > 0) {
      write();
    } else {
      endGroup();
    }
  }

  private void onForce(ForceLog force) {
    next.add(new PendingForce(force, node.now()));
    countWaiting(force, 1);
    force.owner().enter(Awaited.LOG, node.now());
    if (!busy) {
      busy = true;
      node.schedule(settings().groupWaitNanos(), PORT, new GroupWaitOver());
    }
  }

  private void startGroup() {
    group = next;
    next = new ArrayList<>();
    groupStart = node.now();
    // The others go on waiting, for the leader's write.
    countWaiting(group.get(0).force(), -1);
    long bytes = 0;
    for (PendingForce pending : group) {
      bytes += pending.force().bytes();
    }
    unwrittenPages = (bytes - 1) / context.hardware().pageSizeBytes() + 1;
    write();
  }

  /** Writes as many of the group's pages as are contiguous on disk. */
  private void write() {
    int pages = (int) Math.min(unwrittenPages, area.contiguousFrom(head));
    long first = area.page(head);
    Long deviceNanos = settings().writeTimeNanos();
    if (deviceNanos == null) {
      Extent extent = Extent.at(first, pages);
      AddressedMessage<Command> written = PORT.address(new LogWritten());
      node.send(
          BufferManager.PORT,
          new BufferManager.TransferPages(leader(), extent, FileIo.WRITE_LOG, written));
      head = (head + pages) % area.pages();
      unwrittenPages -= pages;
    } else {
      context.meters().add(leader(), Counter.DISK_WRITES, (double) unwrittenPages);
      AddressedMessage<Command> started = PORT.address(new LogWriteStarted(deviceNanos));
      node.send(Cpu.PORT, new Cpu.Execute(leader(), context.costs().startIo(), started));
      unwrittenPages = 0;
    }
  }

  private void endGroup() {
    List<PendingForce> written = group;
    // The CPU and the disk have already counted the leader's time during the write.
    long until = groupStart;
    for (int follower = 1; follower < written.size(); follower++) {
      countWaiting(written.get(follower).force(), -1);
    }
    // The next write goes first, so that it does not wait for the CPU behind the answers.
    busy = !next.isEmpty();
    if (busy) {
      startGroup();
    } else {
      group = List.of();
    }
    for (PendingForce pending : written) {
      ForceLog force = pending.force();
      context.meters().add(force.owner(), Counter.DISK_NANOS, (double) (until - pending.since()));
      node.send(force.done());
      until = node.now();
    }
  }

  private void show(WaitViewer viewer) {
    if (busy) {
      group.forEach(each -> viewer.waits(each.force().owner().request(), Awaited.LOG, true));
      next.forEach(each -> viewer.waits(each.force().owner().request(), Awaited.LOG, false));
    }
  }

  private void countWaiting(ForceLog force, int change) {
    context.meters().waits().queue(force.owner().workloadClass(), Awaited.LOG, node.now(), change);
  }

  private LogSettings settings() {
    return context.present().machine().log();
  }

  private WorkOwner leader() {
    return group.get(0).force().owner().untimed();
  }
}
