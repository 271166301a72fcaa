package snsim.node.buffer;

import snsim.kernel.Node;
import snsim.kernel.TimeWeightedLevel;
import snsim.kernel.engine.SimulationFailure;
import snsim.node.context.NodeContext;
import snsim.node.meter.Gauge;

/**
 * Counts a node's page frames by their use. A frame is resident (set aside for a relation that
 * stays in memory), reserved (a query's working space), held (pinned or dirty) or spare. Clean
 * pages lie in spare frames, and are evicted when those frames are taken.
 *
 * <p>When memory shrinks, a frame leaves only once it is spare. Until then it still counts, both as
 * in use and as part of the node's memory.
 */
final class FrameLedger {
  /** One frame for a query, and one for transactions. */
  private static final int LEAST_USABLE = 2;

  private final Node node;
  private final TimeWeightedLevel inUse;
  private final CleanPages clean;
  private final int resident;
  private int usable;
  private int mostUsable;

  /** The usable frames that are still to leave, since memory has shrunk. */
  private int excess;

  private int reserved;
  private int held;
  private boolean unseenChange;

  private FrameLedger(NodeContext context, int total, long resident, TimeWeightedLevel inUse) {
    node = context.node();
    clean = new CleanPages(context.scenario().machine().buffer().replacement());
    this.inUse = inUse;
    if (resident >= total) {
      // The scenario's check assumes mean sizes and an even spread. A random draw may exceed them.
      throw new SimulationFailure(
          "with this seed's sizes and placement, node %s keeps %s pages resident, but its memory holds %s; raise machine.memory, or lower a relation's resident share"
              .formatted(node.id(), resident, total),
          null);
    }
    this.resident = (int) resident;
    usable = total - this.resident;
    mostUsable = usable;
    changed();
  }

  /** Returns the ledger of the node's memory. */
  static FrameLedger ofMemory(NodeContext context) {
    long resident = context.catalog().layout(context.node().id()).residentPages();
    return new FrameLedger(
        context, context.hardware().frames(), resident, context.meters().level(Gauge.MEMORY));
  }

  /** Returns the ledger of a page buffer with memory of its own, which no gauge reports. */
  static FrameLedger ofSeparateBuffer(NodeContext context) {
    return new FrameLedger(context, context.bufferFrames(), 0, new TimeWeightedLevel());
  }

  /** Returns the pages in the spare frames. */
  CleanPages clean() {
    return clean;
  }

  /** Returns the frames that are not set aside for resident relations. */
  int usable() {
    return usable;
  }

  /** Returns the frames that will be usable once those that are to leave have left. */
  int lasting() {
    return usable - excess;
  }

  /** Returns the most frames that have ever been usable. */
  int mostUsable() {
    return mostUsable;
  }

  /** Returns the frames that are still to leave. */
  int excess() {
    return excess;
  }

  /** Changes the size of memory, and returns the frames gained. Resident pages always stay. */
  int resize(int total) {
    int wanted = Math.max(Math.min(LEAST_USABLE, lasting()), total - resident);
    int gained = Math.max(0, wanted - usable);
    usable += gained;
    excess = usable - wanted;
    mostUsable = Math.max(mostUsable, usable);
    if (gained > 0) {
      changed();
    }
    return gained;
  }

  /** Lets up to so many spare frames leave, with the clean pages in them. */
  void retire(int frames) {
    int leaving = Math.min(frames, excess);
    if (leaving > 0) {
      usable -= leaving;
      excess -= leaving;
      changed();
    }
  }

  /** Returns the frames that are empty or hold a clean page. */
  int spare() {
    return usable - reserved - held;
  }

  /** Returns the frames that can be reserved now. One always stays for transactions. */
  int reservable() {
    return usable - reserved - Math.max(1, held);
  }

  /** Returns the frames that could be reserved if no page were pinned or dirty. */
  int unreserved() {
    return lasting() - reserved - 1;
  }

  /** Takes frames for working space, or with a negative number gives them back. */
  void reserve(int frames) {
    reserved += frames;
    changed();
  }

  /** Takes frames for pinned or dirty pages, or with a negative number gives them back. */
  void hold(int frames) {
    held += frames;
    changed();
  }

  /** Returns whether frames have been taken or given back since the last call. */
  boolean takeChange() {
    boolean changed = unseenChange;
    unseenChange = false;
    return changed;
  }

  /** Throws unless the ledger agrees with the frames counted in reservations and in pages. */
  void check(long ofReservations, long ofPages) {
    if (ofReservations != reserved
        || ofPages != held
        || clean.recount() != clean.pages()
        || clean.pages() > spare()) {
      throw new IllegalStateException(
          "frames are not conserved: of %s, %s are reserved (%s booked), %s held (%s booked), %s clean"
              .formatted(usable, ofReservations, reserved, ofPages, held, clean.recount()));
    }
  }

  private void changed() {
    if (spare() < 0) {
      throw new IllegalStateException(reserved + held + " of " + usable + " frames are in use");
    }
    unseenChange = true;
    clean.trimTo(spare());
    int total = resident + usable;
    inUse.set(node.now(), (double) (total - spare()) / total);
  }
}
