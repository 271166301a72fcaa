package snsim.node.lock;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import snsim.control.protocol.RequestId;

/**
 * The holders of locks on one page and its tuples, and the claims that wait for them.
 *
 * <p>So that readers cannot starve a writer, a claim is granted only when it conflicts with no
 * holder and with no claim ahead of it. The exception is a claim whose owner already blocks a
 * waiter, as in an upgrade. It goes ahead of that waiter, because behind it the two would deadlock.
 */
final class PageQueue {
  /** A claim that waits, and what to do once it is granted. */
  record LockWaiter(LockClaim claim, Runnable onGrant) {}

  private final List<LockClaim> holders = new ArrayList<>(2);
  private final List<LockWaiter> waiters = new ArrayList<>(0);

  /** Returns whether the claim's owner already holds a lock that covers the claim. */
  boolean alreadyAllows(LockClaim claim) {
    for (LockClaim held : holders) {
      if (held.sameOwner(claim) && held.covers(claim)) {
        return true;
      }
    }
    return false;
  }

  /** Grants a claim and returns true, or queues it. */
  boolean request(LockClaim claim, Runnable onGrant) {
    int position = positionFor(claim);
    if (isBlocked(claim, position)) {
      waiters.add(position, new LockWaiter(claim, onGrant));
      return false;
    }
    holders.add(claim);
    return true;
  }

  /** Gives up one held claim, if it is held. */
  void drop(LockClaim claim) {
    holders.remove(claim);
  }

  /** Adds the cursor locks that a request holds here to a list. */
  void collectCursors(long owner, List<LockClaim> cursors) {
    for (LockClaim held : holders) {
      if (held.cursor() && held.owner().key() == owner) {
        cursors.add(held);
      }
    }
  }

  /** Forgets all that a request holds or waits for, and returns the number of its waits. */
  int dropAll(long owner) {
    int before = waiters.size();
    holders.removeIf(held -> held.owner().key() == owner);
    waiters.removeIf(waiter -> waiter.claim().owner().key() == owner);
    return before - waiters.size();
  }

  /** Grants, in the queue's order, whatever is no longer blocked. */
  void grantInto(List<LockWaiter> granted) {
    int position = 0;
    while (position < waiters.size()) {
      if (isBlocked(waiters.get(position).claim(), position)) {
        position++;
      } else {
        LockWaiter waiter = waiters.remove(position);
        holders.add(waiter.claim());
        granted.add(waiter);
      }
    }
  }

  /** Returns whether a request holds or waits for anything here. */
  boolean involves(long owner) {
    for (LockClaim held : holders) {
      if (held.owner().key() == owner) {
        return true;
      }
    }
    return waiters.stream().anyMatch(waiter -> waiter.claim().owner().key() == owner);
  }

  boolean isEmpty() {
    return holders.isEmpty() && waiters.isEmpty();
  }

  List<LockClaim> holders() {
    return holders;
  }

  List<LockWaiter> waiters() {
    return waiters;
  }

  /**
   * Passes to {@code blockers} the requests that must end before a waiter can be granted.
   *
   * <p>A cursor lock is released without its owner ending. So a held cursor lock is no blocker, and
   * a waiting one is replaced by its own blockers. The search stops at a writer that itself waits
   * for all claims further ahead, which keeps the number of edges linear in the queue's length.
   */
  void blockersOf(int position, Consumer<RequestId> blockers) {
    LockClaim claim = waiters.get(position).claim();
    for (LockClaim held : holders) {
      if (!held.cursor() && held.conflictsWith(claim)) {
        blockers.accept(held.owner());
      }
    }
    for (int ahead = position - 1; ahead >= 0; ahead--) {
      LockClaim earlier = waiters.get(ahead).claim();
      if (!earlier.conflictsWith(claim)) {
        continue;
      }
      if (earlier.cursor()) {
        blockersOf(ahead, blockers);
      } else {
        blockers.accept(earlier.owner());
        if (earlier.exclusive() && earlier.covers(claim)) {
          return;
        }
      }
    }
  }

  /**
   * Returns the keys of the holders that a waiting claim conflicts with. A claim that conflicts
   * only with those ahead of it waits for their holders.
   */
  List<Long> holdersAgainst(LockClaim claim) {
    List<LockClaim> against = holders.stream().filter(held -> held.conflictsWith(claim)).toList();
    if (against.isEmpty()) {
      List<LockClaim> ahead =
          waiters.stream()
              .map(LockWaiter::claim)
              .takeWhile(each -> !each.equals(claim))
              .filter(claim::conflictsWith)
              .toList();
      against =
          holders.stream().filter(held -> ahead.stream().anyMatch(held::conflictsWith)).toList();
    }
    return against.stream().map(held -> held.owner().key()).distinct().toList();
  }

  /** Throws if two holders conflict or a waiter need not wait. */
  void verify() {
    for (LockClaim held : holders) {
      if (isBlocked(held, 0)) {
        throw new IllegalStateException("conflicting locks are held: " + holders);
      }
    }
    for (int position = 0; position < waiters.size(); position++) {
      if (!isBlocked(waiters.get(position).claim(), position)) {
        throw new IllegalStateException("a free lock is waited for: " + waiters.get(position));
      }
    }
  }

  private int positionFor(LockClaim claim) {
    int first = waiters.size();
    for (LockClaim held : holders) {
      if (held.sameOwner(claim) && !held.cursor()) {
        for (int position = 0; position < first; position++) {
          if (held.conflictsWith(waiters.get(position).claim())) {
            first = position;
          }
        }
      }
    }
    return first;
  }

  private boolean isBlocked(LockClaim claim, int position) {
    for (LockClaim held : holders) {
      if (held.conflictsWith(claim)) {
        return true;
      }
    }
    for (int ahead = position - 1; ahead >= 0; ahead--) {
      if (waiters.get(ahead).claim().conflictsWith(claim)) {
        return true;
      }
    }
    return false;
  }
}
