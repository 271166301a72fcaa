package snsim.node.disk;

import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import snsim.kernel.AddressedMessage;
import snsim.kernel.Port;
import snsim.kernel.SimActor;
import snsim.node.context.NodeContext;
import snsim.node.meter.Awaited;
import snsim.node.meter.Counter;
import snsim.node.meter.Gauge;
import snsim.node.meter.Meters;
import snsim.node.meter.Occupancy;
import snsim.node.meter.SpeedChange;
import snsim.node.meter.WorkOwner;
import snsim.workload.scenario.Hardware;
import snsim.workload.scenario.Scenario;

/** A node's disks, each with its own queue. The sender of a request pays its CPU cost. */
public final class Disks extends SimActor<Disks.Command> {
  public static final Port<Command> PORT = new Port<>(6, "disks");

  /** The messages that the disks accept. */
  public sealed interface Command {}

  /** A request for one disk. */
  public sealed interface DiskRequest extends Command {
    /** Returns on whose behalf the request is made. */
    WorkOwner owner();

    /** Returns the message to deliver when the request has been served. */
    @Nullable AddressedMessage<?> done();
  }

  /**
   * Reads pages, then delivers {@code done}.
   *
   * @param sequential whether the pages that follow will be wanted, so that the disk reads ahead
   */
  public record ReadPages(
      WorkOwner owner, Extent extent, boolean sequential, @Nullable AddressedMessage<?> done)
      implements DiskRequest {}

  /**
   * Writes pages, then delivers {@code done}.
   *
   * @param sequential whether it is part of a stream, which a disk may write in larger pieces
   * @param awaited whether the owner waits for the write, which then counts as its disk time
   */
  public record WritePages(
      WorkOwner owner,
      Extent extent,
      boolean sequential,
      boolean awaited,
      @Nullable AddressedMessage<?> done)
      implements DiskRequest {}

  /** Occupies one disk for a service time given at a speed of 100%. */
  public record ServeDiskTime(WorkOwner owner, int disk, long nanos, AddressedMessage<?> done)
      implements DiskRequest {}

  /** Changes the settings. A new speed also applies to the requests that are in service or wait. */
  public record ApplyShift(Scenario scenario) implements Command {}

  /** A timer: a disk has come free while requests wait for it. */
  record DriveIdle(Drive drive) implements Command {}

  private final NodeContext context;
  private final Meters meters;
  private final Occupancy occupancy;

  /** A drive is built at its first request, since many never get one. */
  private final @Nullable Drive[] drives;

  private Hardware hardware;
  private double speed;
  private boolean prioritized;

  private Disks(NodeContext context, @Nullable List<Extent> cached) {
    super(context.node());
    this.context = context;
    meters = context.meters();
    hardware = context.hardware();
    drives = new Drive[context.hardware().disks().count()];
    occupancy =
        new Occupancy(
            context.meters(),
            Awaited.DISK,
            drives.length,
            Gauge.DISK,
            Gauge.DISK_QUEUE,
            Counter.DISK_NANOS);

    applySettings(context.scenario(), context.hardware().disks().speed());
    if (cached != null) {
      IntStream.range(0, drives.length).forEach(disk -> drive(disk).markFilled());
      cached.forEach(extent -> drive(extent.disk()).startWith(extent));
    }
  }

  /**
   * Creates the disks.
   *
   * @param cached what their caches hold, the least recently used first; null if never yet filled
   */
  public static SimActor<Command> create(NodeContext context, @Nullable List<Extent> cached) {
    return new Disks(context, cached);
  }

  @Override
  protected boolean onMessage(Command command) {
    if (command instanceof ReadPages read) {
      meters.add(read.owner(), Counter.DISK_READS, read.extent().pages());
      submit(read, read.extent().disk());
    } else if (command instanceof DriveIdle idle) {
      idle.drive().serveNext(speed);
    } else if (command instanceof WritePages write) {
      meters.add(write.owner(), Counter.DISK_WRITES, write.extent().pages());
      submit(write, write.extent().disk());
    } else if (command instanceof ServeDiskTime serve) {
      submit(serve, serve.disk());
    } else if (command instanceof ApplyShift shift) {
      onShift(shift.scenario());
    } else {
      return false;
    }
    return true;
  }

  private void submit(DiskRequest request, int disk) {
    request.owner().enter(Awaited.DISK, node.now());
    prioritized |= request.owner().diskPriority() != 0;
    drive(disk).submit(request, speed, prioritized);
  }

  private Drive drive(int disk) {
    Drive drive = drives[disk];
    if (drive == null) {
      drive = new Drive(context, disk, hardware, occupancy);
      drives[disk] = drive;
    }
    return drive;
  }

  private void onShift(Scenario scenario) {
    Hardware next = scenario.machine().hardwareOf(node.id());
    double newSpeed = next.disks().speed();
    if (newSpeed != speed) {
      SpeedChange change = new SpeedChange(node.now(), speed / newSpeed);
      node.reschedule(PORT, (sender, due) -> change.move(due));
      occupancy.follow(change);

      for (Drive drive : drives) {
        if (drive != null) {
          drive.follow(change);
        }
      }
    }
    for (Drive drive : drives) {
      if (drive != null && !next.disks().equals(hardware.disks())) {
        drive.follow(next);
      }
    }
    hardware = next;
    applySettings(scenario, newSpeed);
  }

  private void applySettings(Scenario scenario, double newSpeed) {
    speed = newSpeed;
    prioritized |= scenario.classes().stream().anyMatch(each -> each.priority().disk() != 0);
  }
}
