package snsim.node.buffer;

import java.util.List;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import snsim.kernel.AddressedMessage;
import snsim.kernel.Port;
import snsim.kernel.SimActor;
import snsim.node.context.NodeContext;
import snsim.node.cpu.Cpu;
import snsim.node.disk.Extent;
import snsim.node.meter.WorkOwner;
import snsim.workload.scenario.BufferSettings;
import snsim.workload.scenario.Machine;
import snsim.workload.scenario.Scenario;

/** A node's memory: a page buffer, from which queries reserve their working space. */
public final class BufferManager extends SimActor<BufferManager.Command> {
  public static final Port<Command> PORT = new Port<>(3, "buffer-manager");

  /** The messages that the buffer manager accepts. */
  public sealed interface Command {}

  /**
   * Delivers {@code done} once the pages are in memory. Counts the hits and misses, and charges the
   * CPU for starting any I/O. There is nothing to unpin afterwards. Only a {@link PageUse#SCAN} may
   * ask for more than one page.
   */
  public record AccessPages(WorkOwner owner, Extent extent, PageUse use, AddressedMessage<?> done)
      implements Command {}

  /**
   * Scans pages in a row, one at a time, and has the CPU work on each before it asks for the next.
   * That is what the sender would do, without hearing of every page.
   *
   * @param firstPage the first page's id
   * @param done delivered when the work on the last page has ended
   */
  public record ScanPages(
      WorkOwner owner, long firstPage, int pages, double instructionsEach, AddressedMessage<?> done)
      implements Command {
    /** Returns the request for the first page, whose reply leads on to the others. */
    public AccessPages first() {
      AddressedMessage<?> rest =
          pages == 1
              ? done
              : PORT.address(
                  new ScanPages(owner, firstPage + 1, pages - 1, instructionsEach, done));
      AddressedMessage<?> work = Cpu.PORT.address(new Cpu.Execute(owner, instructionsEach, rest));
      return new AccessPages(owner, Extent.at(firstPage, 1), PageUse.SCAN, work);
    }
  }

  /**
   * Starts file I/O, charges the CPU for it and counts temporary pages.
   *
   * @param done delivered when the I/O has ended; null if nobody waits
   */
  public record TransferPages(
      WorkOwner owner, Extent extent, FileIo kind, @Nullable AddressedMessage<?> done)
      implements Command {}

  /**
   * Asks for working space: frames for a query's hash tables and sorts. Reservations are granted
   * strictly in order, each as soon as its minimum is free, with as many frames as are free up to
   * its maximum.
   *
   * @param id unique among this node's reservations
   * @param preemptible whether transactions may take frames from the reservation, even below its
   *     minimum. Such a reservation also grows towards its maximum when frames come free.
   * @param notice makes the reply that gives the frames now held: at the grant, and at each change
   */
  public record ReserveFrames(
      long id,
      int minPages,
      int maxPages,
      boolean preemptible,
      IntFunction<AddressedMessage<?>> notice)
      implements Command {}

  /** Gives up a reservation, granted or waiting. A notice already sent may still arrive. */
  public record ReleaseFrames(long id) implements Command {}

  /** Lowers what a granted reservation needs, and gives up any frames above the new maximum. */
  public record ReduceFrames(long id, int minPages, int maxPages) implements Command {}

  /** Names one of the loans of a query on this node. */
  public record LoanId(long query, int number) {}

  /**
   * Adds spare frames to a loan, for a scan, packets or waiting output. Nobody waits for them.
   *
   * @param onShortage delivered if a frame is refused, or when one of the loan is called in
   */
  public record BorrowFrames(LoanId loan, int pages, @Nullable AddressedMessage<?> onShortage)
      implements Command {}

  /** Gives back what a loan holds beyond {@code keptPages}. */
  public record ReturnFrames(LoanId loan, int keptPages) implements Command {}

  /** Drops the clean pages, so that the next query finds the buffer cold. */
  public record DropCleanPages() implements Command {}

  /** Changes the size of memory, and the buffer's settings. */
  public record ApplyShift(Scenario scenario) implements Command {}

  /** The disks' reply: the pages have been read. */
  record PagesLoaded(PagePool.PendingRead load) implements Command {}

  /** The disks' reply: the background write of a dirty page has ended. */
  record PageWritten(long pageId) implements Command {}

  /** A timer: frames that have stayed spare may now go back to preemptible reservations. */
  record QuietPeriodEnded() implements Command {}

  /** A check counts every page, so it is made only now and then. A leak stays until found. */
  private static final int MESSAGES_PER_CHECK = 256;

  private final WorkingSpace workingSpace;
  private final PagePool pool;
  private final IoStarter io;
  private final boolean checked;
  private long messages;

  private BufferManager(NodeContext context, List<WarmPages> contents) {
    super(context.node());
    FrameLedger frames = FrameLedger.ofMemory(context);
    workingSpace = new WorkingSpace(context, frames);
    io = new IoStarter(context);
    if (context.scenario().machine().buffer().separateBytes() == null) {
      pool = new PagePool(context, frames, workingSpace, io);
    } else {
      FrameLedger own = FrameLedger.ofSeparateBuffer(context);
      pool = new PagePool(context, own, new WorkingSpace(context, own), io);
    }
    pool.startWith(contents);
    checked = context.checked();
  }

  /** Creates a buffer that starts with the given pages, the least recently used first. */
  public static SimActor<Command> create(NodeContext context, List<WarmPages> contents) {
    return new BufferManager(context, contents);
  }

  @Override
  protected boolean onMessage(Command command) {
    AccessPages next = null;
    if (command instanceof PagesLoaded loaded) {
      pool.loaded(loaded.load());
      next = settle();
    } else if (command instanceof AccessPages access) {
      next = access;
    } else if (command instanceof ScanPages scan) {
      next = scan.first();
    } else if (onOtherMessage(command)) {
      next = settle();
    } else {
      return false;
    }
    while (next != null) {
      pool.access(next);
      next = settle();
    }
    if (checked && ++messages % MESSAGES_PER_CHECK == 0) {
      pool.check();
    }
    return true;
  }

  private boolean onOtherMessage(Command command) {
    if (command instanceof BorrowFrames borrow) {
      workingSpace.lend(borrow);
    } else if (command instanceof ReturnFrames returned) {
      workingSpace.takeBack(returned.loan(), returned.keptPages());
    } else if (command instanceof TransferPages transfer) {
      io.start(transfer);
    } else if (command instanceof PageWritten written) {
      pool.written(written.pageId());
    } else if (command instanceof ReserveFrames reserve) {
      workingSpace.reserve(reserve);
    } else if (command instanceof ReleaseFrames release) {
      workingSpace.release(release.id());
    } else if (command instanceof ReduceFrames reduce) {
      workingSpace.reduce(reduce.id(), reduce.minPages(), reduce.maxPages());
    } else if (command instanceof QuietPeriodEnded) {
      workingSpace.endQuietPeriod();
    } else if (command instanceof DropCleanPages) {
      pool.dropCleanPages();
    } else if (command instanceof ApplyShift shift) {
      onShift(shift.scenario().machine());
    } else {
      return false;
    }
    return true;
  }

  private void onShift(Machine machine) {
    BufferSettings settings = machine.buffer();
    int frames = machine.hardwareOf(node.id()).frames();
    Long separateBytes = settings.separateBytes();
    if (separateBytes == null) {
      pool.follow(settings, frames);
    } else {
      pool.follow(
          settings, (int) Math.min(Integer.MAX_VALUE, separateBytes / machine.pageSizeBytes()));
      workingSpace.resizeMemory(frames);
    }
    if (checked) {
      pool.check();
    }
  }

  /** Hands out any frames that have come free, and returns the next request of a chain, if any. */
  private @Nullable AccessPages settle() {
    pool.serveWaiters();
    return pool.takeFollowing();
  }
}
