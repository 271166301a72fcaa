package snsim.node.buffer;

import snsim.kernel.Level;
import snsim.kernel.Node;
import snsim.node.meter.Gauge;
import snsim.node.site.Site;

/**
 * The ledger of a node's page frames. A frame is resident, reserved, held (pinned or dirty) or
 * spare. Clean pages lie in spare frames, and leave when those are taken.
 */
final class Frames {
  private final Node node;
  private final Level inUse;
  private final CleanPages clean;
  private final int total;
  private final int usable;
  private int reserved;
  private int held;

  Frames(Site site, CleanPages clean) {
    node = site.node();
    inUse = site.meters().level(Gauge.MEMORY);
    this.clean = clean;
    total = site.hardware().frames();
    long resident = site.catalog().layout(node.id()).residentPages();
    if (resident >= total) {
      throw new IllegalStateException(
          resident + " resident pages leave none of node " + node.id() + "'s " + total + " frames");
    }
    usable = (int) (total - resident);
    changed();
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
