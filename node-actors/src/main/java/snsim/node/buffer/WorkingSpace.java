package snsim.node.buffer;

import it.unimi.dsi.fastutil.longs.Long2ObjectLinkedOpenHashMap;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import snsim.kernel.Node;
import snsim.kernel.Time;
import snsim.kernel.TimeWeightedLevel;
import snsim.node.buffer.BufferManager.BorrowFrames;
import snsim.node.buffer.BufferManager.LoanId;
import snsim.node.buffer.BufferManager.ReserveFrames;
import snsim.node.context.NodeContext;
import snsim.node.meter.Gauge;

/**
 * The frames that queries have reserved, and the queue of reservations that wait. Frames that come
 * free go first to preemptible reservations below their minimum, then to the queue in strict order,
 * then to preemptible reservations below their maximum. What is left may be {@linkplain FrameLoans
 * lent}.
 *
 * <p>When memory shrinks, loans are called in and preemptible reservations fall towards their
 * minimum. No running query loses what it needs to finish, or queries could deadlock; those frames
 * leave when the query ends. A waiting reservation asks for no more than the node will have.
 */
final class WorkingSpace {
  /**
   * A reservation grows only into frames that have stayed spare for this long. If it took each
   * frame at once, a join would spill a partition for nearly every page that a transaction reads.
   */
  static final long QUIET_NANOS = 100 * Time.MILLISECOND;

  private static final class FrameReservation {
    final ReserveFrames request;
    int min;
    int max;
    int pages;
    boolean granted;

    FrameReservation(ReserveFrames request) {
      this.request = request;
      min = request.minPages();
      max = request.maxPages();
    }

    /** Returns the frames that it would take now if there were enough. */
    int due() {
      return granted && !request.preemptible() ? 0 : Math.max(0, max - pages);
    }
  }

  private final Node node;
  private final FrameLedger frames;
  private final FrameLoans loans;
  private final TimeWeightedLevel queueLength;
  private final TimeWeightedLevel pagesDue;
  private final Long2ObjectLinkedOpenHashMap<FrameReservation> byId =
      new Long2ObjectLinkedOpenHashMap<>(0);
  private final ArrayDeque<FrameReservation> queue = new ArrayDeque<>(0);
  private final List<FrameReservation> preemptible = new ArrayList<>();
  private int fixedPages;
  private boolean watching;
  private int leastReservable;

  WorkingSpace(NodeContext context, FrameLedger frames) {
    node = context.node();
    queueLength = context.meters().level(Gauge.MEMORY_QUEUE);
    pagesDue = context.meters().level(Gauge.PAGES_DUE);
    this.frames = frames;
    loans = new FrameLoans(node, frames);
  }

  void reserve(ReserveFrames request) {
    if (request.minPages() > Math.min(request.maxPages(), frames.mostUsable() - 1)) {
      throw new IllegalStateException(
          "a query needs %s to %s frames, and at most %s can be reserved"
              .formatted(request.minPages(), request.maxPages(), frames.mostUsable() - 1));
    }
    FrameReservation reservation = new FrameReservation(request);
    if (byId.put(request.id(), reservation) != null) {
      throw new IllegalStateException("reservation " + request.id() + " was made twice");
    }
    queue.addLast(reservation);
    queueLength.add(node.now(), 1);
    pagesDue.add(node.now(), reservation.due());
    distribute(0);
  }

  void release(long id) {
    FrameReservation reservation = find(id);
    byId.remove(id);
    if (reservation.granted) {
      preemptible.remove(reservation);
    } else {
      queue.remove(reservation);
      queueLength.add(node.now(), -1);
    }
    int freed = reservation.pages;
    resize(reservation, 0);
    pagesDue.add(node.now(), -reservation.due());
    distribute(freed);
  }

  void reduce(long id, int minPages, int maxPages) {
    FrameReservation reservation = find(id);
    int due = reservation.due();
    reservation.max = Math.min(reservation.max, maxPages);
    pagesDue.add(node.now(), reservation.due() - due);
    reservation.min = Math.min(reservation.max, Math.min(reservation.min, minPages));
    int freed = Math.max(0, reservation.pages - reservation.max);
    if (freed > 0) {
      resizeAndTell(reservation, reservation.max);
    }
    distribute(freed);
  }

  /** Changes the size of memory. Joins grow into new frames at once. */
  void resizeMemory(int totalFrames) {
    int before = frames.lasting();
    int gained = frames.resize(totalFrames);
    if (frames.lasting() != before) {
      distribute(gained);
    }
  }

  /** Lets as many frames leave as can, if memory has shrunk. */
  void retireFrames() {
    if (frames.excess() == 0) {
      return;
    }
    int needed = owedToRunning();
    loans.callIn(Math.min(loans.pages(), frames.excess() + needed - frames.reservable()));
    int lacking = frames.excess() + needed - frames.reservable();
    long above = preemptible.stream().mapToLong(each -> Math.max(0, each.pages - each.min)).sum();
    for (int i = 0; i < preemptible.size() && lacking > 0 && above > 0; i++) {
      FrameReservation each = preemptible.get(i);
      int own = Math.max(0, each.pages - each.min);
      int taken = (int) Math.min(own, ((long) lacking * own + above - 1) / above);
      if (taken > 0) {
        resizeAndTell(each, each.pages - taken);
      }
      lacking -= taken;
      above -= own;
    }
    frames.retire(frames.reservable() - needed);
  }

  void lend(BorrowFrames request) {
    loans.lend(request);
  }

  /** Takes lent frames back. Joins grow into them after a quiet period, as after transactions. */
  void takeBack(LoanId loan, int keptPages) {
    loans.takeBack(loan, keptPages);
    if (!queue.isEmpty() || !preemptible.isEmpty()) {
      distribute(0);
    }
  }

  /**
   * Frees a frame for a transaction: a lent one, or else one from the preemptible reservation most
   * above its minimum.
   */
  boolean steal() {
    if (loans.callIn(1)) {
      return true;
    }
    FrameReservation victim = null;
    for (FrameReservation each : preemptible) {
      if (each.pages > 0 && (victim == null || each.pages - each.min > victim.pages - victim.min)) {
        victim = each;
      }
    }
    if (victim != null) {
      resizeAndTell(victim, victim.pages - 1);
    }
    return victim != null;
  }

  /** Returns the frames that no transaction can take. */
  int fixedPages() {
    return fixedPages;
  }

  /** Returns the frames that reservations would get now if no page were pinned or dirty. */
  int owed() {
    int owed = owedToRunning();
    FrameReservation first = queue.peekFirst();
    return first != null && owed + least(first) <= unreserved() ? owed + least(first) : owed;
  }

  /** Returns the part of {@link #owed} that is not preemptible, and so closed to transactions. */
  int owedFirmly() {
    FrameReservation first = queue.peekFirst();
    boolean firm = first != null && !first.request.preemptible() && least(first) <= unreserved();
    return firm ? least(first) : 0;
  }

  /** Hands out frames again, if the number of pinned and dirty pages may have changed. */
  void framesChanged() {
    if (frames.takeChange() && (!queue.isEmpty() || !preemptible.isEmpty())) {
      distribute(0);
    }
  }

  /** Hands out the frames that stayed spare through a whole quiet period. */
  void endQuietPeriod() {
    watching = false;
    distribute(leastReservable);
  }

  /** Counts the reserved frames from scratch, for a consistency check. */
  long recount() {
    return loans.recount() + byId.values().stream().mapToLong(each -> each.pages).sum();
  }

  private int owedToRunning() {
    int owed = 0;
    for (FrameReservation each : preemptible) {
      owed += Math.max(0, each.min - each.pages);
    }
    return owed;
  }

  /** Returns the frames that a reservation waits for, which a shrunken memory caps. */
  private int least(FrameReservation waiting) {
    return Math.min(waiting.min, frames.lasting() - 1);
  }

  private void distribute(int surplus) {
    retireFrames();
    for (FrameReservation each : preemptible) {
      makeRoom(each.min - each.pages);
      grow(each, each.min, frames.reservable());
    }
    grantInOrder();
    int left = queue.isEmpty() ? Math.min(surplus, frames.reservable()) : 0;
    boolean wantsMore = false;
    for (FrameReservation each : preemptible) {
      left -= grow(each, each.max, left);
      wantsMore |= each.pages < each.max;
    }
    leastReservable = Math.min(leastReservable, frames.reservable());
    if (wantsMore && !watching && queue.isEmpty() && frames.reservable() > 0) {
      watching = true;
      leastReservable = frames.reservable();
      node.schedule(QUIET_NANOS, BufferManager.PORT, new BufferManager.QuietPeriodEnded());
    }
  }

  private void grantInOrder() {
    while (!queue.isEmpty() && makeRoom(least(queue.getFirst()))) {
      FrameReservation next = queue.removeFirst();
      next.min = least(next);
      queueLength.add(node.now(), -1);
      int due = next.due();
      next.granted = true;
      pagesDue.add(node.now(), next.due() - due);
      if (next.request.preemptible()) {
        preemptible.add(next);
      }
      resizeAndTell(next, Math.min(next.max, frames.reservable()));
    }
  }

  /** Returns whether so many frames can be reserved, after calling in loans if that is enough. */
  private boolean makeRoom(int pages) {
    return pages <= frames.reservable() || (pages > 0 && loans.callIn(pages - frames.reservable()));
  }

  /** Returns the frames that no reservation holds. Lent ones are among them. */
  private int unreserved() {
    return frames.unreserved() + loans.pages();
  }

  private int grow(FrameReservation reservation, int goal, int available) {
    int more = Math.max(0, Math.min(goal - reservation.pages, available));
    if (more > 0) {
      resizeAndTell(reservation, reservation.pages + more);
    }
    return more;
  }

  private void resizeAndTell(FrameReservation reservation, int pages) {
    resize(reservation, pages);
    node.send(reservation.request.notice().apply(pages));
  }

  private void resize(FrameReservation reservation, int pages) {
    int change = pages - reservation.pages;
    int due = reservation.due();
    reservation.pages = pages;
    pagesDue.add(node.now(), reservation.due() - due);
    fixedPages += reservation.request.preemptible() ? 0 : change;
    frames.reserve(change);
  }

  private FrameReservation find(long id) {
    FrameReservation reservation = byId.get(id);
    if (reservation == null) {
      throw new IllegalStateException("there is no reservation " + id);
    }
    return reservation;
  }
}
