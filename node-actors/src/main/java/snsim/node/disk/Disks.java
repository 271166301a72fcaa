package snsim.node.disk;

import org.jspecify.annotations.Nullable;
import snsim.kernel.Letter;
import snsim.kernel.Port;
import snsim.node.meter.Origin;

/** A node's disks, each with its own queue. Whoever starts an I/O pays its CPU cost. */
public final class Disks {
  public static final Port<Command> PORT = new Port<>(6, "disks");

  /** The protocol. */
  public sealed interface Command {}

  /**
   * Reads pages, then delivers {@code done}.
   *
   * @param sequential whether the pages that follow will be wanted, so that the disk reads ahead
   */
  public record Read(Origin origin, Extent extent, boolean sequential, Letter<?> done)
      implements Command {}

  /**
   * Writes pages, then delivers {@code done}.
   *
   * @param awaited whether a request waits for the write, so that it counts as its disk time
   */
  public record Write(Origin origin, Extent extent, boolean awaited, @Nullable Letter<?> done)
      implements Command {}

  /** Occupies one disk for a service time given at its initial speed. */
  public record Serve(Origin origin, int disk, long nanos, Letter<?> done) implements Command {}

  private Disks() {}
}
