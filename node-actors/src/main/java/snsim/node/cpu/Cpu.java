package snsim.node.cpu;

import org.jspecify.annotations.Nullable;
import snsim.kernel.Letter;
import snsim.kernel.Port;
import snsim.node.meter.Origin;

/** A node's processors, which share one queue. */
public final class Cpu {
  public static final Port<Command> PORT = new Port<>(5, "cpu");

  /** The protocol. */
  public sealed interface Command {}

  /**
   * Executes instructions, then delivers {@code done}. Work that costs nothing skips the queue. The
   * letter may itself be a request to a disk, the buffer or the network.
   */
  public record Execute(Origin origin, double instructions, @Nullable Letter<?> done)
      implements Command {}

  /** Like {@link Execute}, for work given as its service time at the node's initial speed. */
  public record Serve(Origin origin, long nanos, Letter<?> done) implements Command {}

  private Cpu() {}
}
