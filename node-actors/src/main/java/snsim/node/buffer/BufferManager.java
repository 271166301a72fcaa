package snsim.node.buffer;

import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import snsim.kernel.Letter;
import snsim.kernel.Port;
import snsim.node.disk.Extent;
import snsim.node.meter.Origin;

/** A node's memory: a page buffer, from which queries reserve their working space. */
public final class BufferManager {
  public static final Port<Command> PORT = new Port<>(3, "buffer-manager");

  /** The protocol. */
  public sealed interface Command {}

  /**
   * Delivers {@code done} once the pages are in memory. Counts the hits and misses, and charges the
   * CPU for starting any I/O. There is nothing to unpin afterwards.
   */
  public record Access(Origin origin, Extent extent, Use use, Letter<?> done) implements Command {}

  /**
   * Starts file I/O, charges the CPU for it and counts temporary pages.
   *
   * @param done delivered when the I/O has ended; null if nobody waits
   */
  public record Transfer(Origin origin, Extent extent, FileIo kind, @Nullable Letter<?> done)
      implements Command {}

  /**
   * Asks for working space. Reservations are granted strictly in order, each as soon as its minimum
   * is free, with as many frames as are free up to its maximum.
   *
   * @param id unique among this node's reservations
   * @param preemptible whether transactions may take frames from it, even below its minimum, and it
   *     grows towards its maximum when frames come free
   * @param holder makes the notice of the frames now held: first the grant, then every change
   */
  public record Reserve(
      long id, int minPages, int maxPages, boolean preemptible, IntFunction<Letter<?>> holder)
      implements Command {}

  /** Gives up a reservation, whether granted or waiting. A notice may still be on its way. */
  public record Release(long id) implements Command {}

  /** Lowers what a granted reservation needs, and gives up any frames above the new maximum. */
  public record Reduce(long id, int minPages, int maxPages) implements Command {}

  private BufferManager() {}
}
