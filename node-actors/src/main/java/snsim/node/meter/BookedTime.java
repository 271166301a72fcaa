package snsim.node.meter;

import java.util.Arrays;

/**
 * Counts each request's time at the CPUs or the disks as soon as its end is booked, and corrects
 * the count if a change of speed then moves that end.
 */
public final class BookedTime {
  private static final int INITIAL_LENGTH = 8;

  private final Meters meters;
  private final Counter counter;

  /** Pairs of an end and a workload class. Past ends are dropped only when room is needed. */
  private long[] bookings = new long[INITIAL_LENGTH];

  private int used;

  /** Prepares to add to one of the counters of time. */
  public BookedTime(Meters meters, Counter counter) {
    this.meters = meters;
    this.counter = counter;
  }

  /** Counts a request whose end has just been booked. */
  public void add(WorkOwner owner, long arrivedAt, long now, long endsAt) {
    meters.add(owner, counter, (double) (endsAt - arrivedAt));
    if (used == bookings.length) {
      makeRoom(now);
    }
    bookings[used++] = endsAt;
    bookings[used++] = owner.workloadClass();
  }

  /** Counts the time by which the requests that have not ended will end later, or earlier. */
  public void follow(SpeedChange change) {
    for (int i = 0; i < used; i += 2) {
      long endsAt = change.move(bookings[i]);
      WorkOwner owner = new WorkOwner((int) bookings[i + 1], 0, 0);
      meters.add(owner, counter, (double) (endsAt - bookings[i]));
      bookings[i] = endsAt;
    }
  }

  private void makeRoom(long now) {
    int kept = 0;
    for (int i = 0; i < used; i += 2) {
      if (bookings[i] > now) {
        bookings[kept++] = bookings[i];
        bookings[kept++] = bookings[i + 1];
      }
    }
    used = kept;
    if (2 * used > bookings.length) {
      bookings = Arrays.copyOf(bookings, 2 * bookings.length);
    }
  }
}
