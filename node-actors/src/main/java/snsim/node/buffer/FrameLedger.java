package snsim.node.buffer;

import snsim.kernel.Node;
import snsim.kernel.TimeWeightedLevel;
import snsim.kernel.engine.SimulationFailure;
import snsim.node.meter.Gauge;
import snsim.node.site.NodeContext;

/**
 * The ledger of a node's page frames. A frame is resident, reserved, held (pinned or dirty) or
 * spare. Clean pages lie in spare frames, and leave when those are taken.
 */
final class FrameLedger {
  private final Node node;
  private final TimeWeightedLevel inUse;
  private final CleanPages clean;
  private final int total;
  private final int usable;
  private int reserved;
  private int held;

  private FrameLedger(NodeContext site, int total, long resident, TimeWeightedLevel inUse) {
    node = site.node();
    clean = new CleanPages(site.scenario().machine().buffer().replacement());
    this.inUse = inUse;
    this.total = total;
    if (resident >= total) {
      // The scenario's check goes by mean sizes and an even spread, which a draw may exceed.
      throw new SimulationFailure(
          "with this seed's sizes and placement, node %s keeps %s pages resident, but its memory holds %s; raise machine.memory, or lower a relation's resident share"
              .formatted(node.id(), resident, total),
          null);
    }
    usable = (int) (total - resident);
    changed();
  }

  /** Returns the ledger of the node's memory. */
  static FrameLedger ofMemory(NodeContext site) {
    long resident = site.catalog().layout(site.node().id()).residentPages();
    return new FrameLedger(
        site, site.hardware().frames(), resident, site.meters().level(Gauge.MEMORY));
  }

  /** Returns the ledger of a buffer apart from it, which no gauge reports. */
  static FrameLedger ofSeparateBuffer(NodeContext site, long bytes) {
    long frames = Math.max(1, bytes / site.hardware().pageSizeBytes());
    return new FrameLedger(
        site, (int) Math.min(Integer.MAX_VALUE, frames), 0, new TimeWeightedLevel());
  }

  /** Returns the pages in the spare frames. */
  CleanPages clean() {
    return clean;
  }

  /** Returns the frames that resident data leaves. */
  int usable() {
    return usable;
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
    return usable - reserved - 1;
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

  /** Checks the ledger against what the reservations and the pages say that they have. */
  void check(long ofReservations, long ofPages) {
    if (ofReservations != reserved || ofPages != held || clean.recount() > spare()) {
      throw new IllegalStateException(
          "frames are not conserved: of %s, %s are reserved (%s booked), %s held (%s booked), %s clean"
              .formatted(usable, ofReservations, reserved, ofPages, held, clean.recount()));
    }
  }

  private void changed() {
    if (spare() < 0) {
      throw new IllegalStateException(reserved + held + " of " + usable + " frames are in use");
    }
    clean.trimTo(spare());
    inUse.set(node.now(), (double) (total - spare()) / total);
  }
}
