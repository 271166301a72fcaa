package snsim.node.meter;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import snsim.kernel.TimeWeightedLevel;

/**
 * Meters a group of servers, such as a node's CPUs, whose services are booked in advance: the busy
 * and queue gauges, and each class's time at the servers.
 *
 * <p>A booking is added to the totals whole and at once, so that its start and end need no event. A
 * reading then takes off what still lies ahead, and so changes no total. A change of speed corrects
 * the totals for the bookings that it moves.
 */
public final class Occupancy {
  // A booking is four longs: its start, its end, its request, and a tag.
  private static final int START = 0;
  private static final int END = 1;
  private static final int REQUEST = 2;
  private static final int TAG = 3;
  private static final int WIDTH = 4;

  // A tag has the class in its high half, and below it the unit and whether the request ends.
  private static final int CLASS_SHIFT = 32;
  private static final int ENDS_REQUEST = 1;

  /** The start of a booking that only ends a request's time. */
  private static final long NO_SERVICE = -1;

  private final Meters meters;
  private final WaitMeter waits;
  private final Awaited resource;
  private final Counter classTime;
  private final Counter queuedTime;
  private final Counter servedTime;
  private final int servers;
  private final TimeWeightedLevel busyLevel;
  private final TimeWeightedLevel queueLevel;

  /** Bookings that have ended are dropped only when room is needed, or all have ended. */
  private long[] bookings = new long[4 * WIDTH];

  private int used;
  private long lastEnd;

  /** The busy time of each server that has a queue of its own. The CPUs have none. */
  private final double[] unitNanos;

  private double busyNanos;
  private double queueNanos;

  /** Services with no known end, and requests with no known start, counted up to a time. */
  private int openServices;

  private int unbooked;
  private long countedUntil;

  /**
   * Keeps the busy fraction of {@code servers}, and the queue's length if it has a gauge.
   *
   * @param classTime the counter for the time from a request's arrival to its end
   */
  public Occupancy(
      Meters meters,
      Awaited resource,
      int servers,
      Gauge busyGauge,
      @Nullable Gauge queueGauge,
      Counter classTime) {
    this.meters = meters;
    this.classTime = classTime;
    this.resource = resource;
    queuedTime =
        List.of(Counter.CPU_QUEUED_NANOS, Counter.DISK_QUEUED_NANOS, Counter.LINK_QUEUED_NANOS)
            .get(resource.ordinal());
    servedTime =
        List.of(Counter.CPU_SERVED_NANOS, Counter.DISK_SERVED_NANOS, Counter.LINK_SERVED_NANOS)
            .get(resource.ordinal());
    waits = meters.waits();
    waits.include(this);
    unitNanos = new double[resource == Awaited.CPU ? 0 : servers];
    this.servers = servers;
    busyLevel = meters.level(busyGauge);
    queueLevel = queueGauge == null ? new TimeWeightedLevel() : meters.level(queueGauge);
    meters.beforeReading(busyGauge, this::updateGauges);
    if (queueGauge != null) {
      meters.beforeReading(queueGauge, this::updateGauges);
    }
  }

  /** Books a service that waits from now until its start. */
  public void book(WorkOwner owner, long now, long start, long end) {
    count(owner, now, start, end);
    keep(owner, now, start, end, 0);
  }

  /** Books a service by a server that has a queue of its own, such as one disk. */
  public void bookOn(int unit, WorkOwner owner, long now, long start, long end) {
    unitNanos[unit] += (double) (end - start);
    count(owner, now, start, end);
    keep(owner, now, start, end, unit << 1);
  }

  /** Books the service that ends a request, and counts the request's time since its arrival. */
  public void bookLast(WorkOwner owner, long arrivedAt, long now, long start, long end) {
    meters.add(owner, classTime, (double) (end - arrivedAt));
    count(owner, now, start, end);
    keep(owner, now, start, end, ENDS_REQUEST);
  }

  /** Counts the time of a request whose end is not that of a service, such as a cache hit. */
  public void countRequest(WorkOwner owner, long arrivedAt, long now, long end) {
    meters.add(owner, classTime, (double) (end - arrivedAt));
    keep(owner, now, NO_SERVICE, end, ENDS_REQUEST);
  }

  /** Counts services into or out of those that run with no end booked. */
  public void serve(WorkOwner owner, long now, int change) {
    waits.serve(owner.workloadClass(), resource, now, change);
    countOpen(now);
    openServices += change;
  }

  /** Counts requests into or out of the queue that wait without a booking. */
  public void queue(WorkOwner owner, long now, int change) {
    waits.queue(owner.workloadClass(), resource, now, change);
    countOpen(now);
    unbooked += change;
  }

  /** Moves the starts and ends that lie ahead. */
  public void follow(SpeedChange change) {
    lastEnd = change.move(lastEnd);
    for (int i = 0; i < used; i += WIDTH) {
      long startsLater = change.move(bookings[i + START]) - bookings[i + START];
      long endsLater = change.move(bookings[i + END]) - bookings[i + END];
      if (bookings[i + START] != NO_SERVICE) {
        queueNanos += (double) startsLater;
        busyNanos += (double) (endsLater - startsLater);
        WorkOwner owner = new WorkOwner(classAt(i), 0, 0);
        meters.add(owner, queuedTime, (double) startsLater);
        meters.add(owner, servedTime, (double) (endsLater - startsLater));
        addToUnit(unitNanos, i, (double) (endsLater - startsLater));
      }
      if ((bookings[i + TAG] & ENDS_REQUEST) != 0) {
        meters.add(new WorkOwner(classAt(i), 0, 0), classTime, (double) endsLater);
      }
      bookings[i + START] += startsLater;
      bookings[i + END] += endsLater;
    }
  }

  Awaited resource() {
    return resource;
  }

  /** Adds the booked times up to now to a {@link WaitReading}'s. Returns each unit's busy time. */
  double[] readWaits(long now, double[] times) {
    for (int each = -1; each < meters.classes(); each++) {
      times[WaitReading.indexOf(each, resource)] += meters.count(each, queuedTime);
      times[WaitReading.indexOf(each, resource) + 1] += meters.count(each, servedTime);
    }
    double[] busy = unitNanos.clone();
    for (int i = 0; i < used; i += WIDTH) {
      long start = bookings[i + START];
      if (start != NO_SERVICE && bookings[i + END] > now) {
        int index = WaitReading.indexOf(classAt(i), resource);
        double serviceAhead = (double) (bookings[i + END] - Math.max(now, start));
        times[index] -= (double) Math.max(0, start - now);
        times[index + 1] -= serviceAhead;
        addToUnit(busy, i, -serviceAhead);
      }
    }
    return busy.length > 0 ? busy : new double[] {busyLevel.integral(now)};
  }

  void show(long now, WaitViewer viewer) {
    for (int i = 0; i < used; i += WIDTH) {
      if (bookings[i + END] > now) {
        long start = bookings[i + START];
        // A request's time without a service goes with one, or else is a wait for a disk's cache.
        if (start != NO_SERVICE || (resource == Awaited.DISK && !follows(i))) {
          viewer.waits(bookings[i + REQUEST], resource, start <= now);
        }
      }
    }
  }

  private boolean follows(int booking) {
    return booking > 0
        && bookings[booking - WIDTH + REQUEST] == bookings[booking + REQUEST]
        && bookings[booking - WIDTH + START] != NO_SERVICE;
  }

  private int classAt(int booking) {
    return (int) (bookings[booking + TAG] >> CLASS_SHIFT);
  }

  private void addToUnit(double[] units, int booking, double nanos) {
    if (units.length > 0) {
      units[(int) bookings[booking + TAG] >> 1] += nanos;
    }
  }

  private void count(WorkOwner owner, long now, long start, long end) {
    meters.add(owner, queuedTime, (double) (start - now));
    meters.add(owner, servedTime, (double) (end - start));
    queueNanos += (double) (start - now);
    busyNanos += (double) (end - start);
  }

  private void countOpen(long now) {
    busyNanos += (double) openServices * (now - countedUntil);
    queueNanos += (double) unbooked * (now - countedUntil);
    countedUntil = now;
  }

  private void keep(WorkOwner owner, long now, long start, long end, int lowTag) {
    if (end <= now) {
      return;
    }
    if (lastEnd <= now) {
      used = 0;
    } else if (used == bookings.length) {
      makeRoom(now);
    }
    bookings[used + START] = start;
    bookings[used + END] = end;
    bookings[used + REQUEST] = owner.request();
    bookings[used + TAG] = ((long) owner.workloadClass() << CLASS_SHIFT) | lowTag;
    used += WIDTH;
    lastEnd = Math.max(lastEnd, end);
  }

  private void makeRoom(long now) {
    int kept = 0;
    for (int i = 0; i < used; i += WIDTH) {
      if (bookings[i + END] > now) {
        bookings[kept + START] = bookings[i + START];
        bookings[kept + END] = bookings[i + END];
        bookings[kept + REQUEST] = bookings[i + REQUEST];
        bookings[kept + TAG] = bookings[i + TAG];
        kept += WIDTH;
      }
    }
    used = kept;
    if (2 * used > bookings.length) {
      bookings = Arrays.copyOf(bookings, 2 * bookings.length);
    }
  }

  private void updateGauges(long now) {
    int busy = openServices;
    int queued = unbooked;
    double busyAhead = -(double) openServices * (now - countedUntil);
    double queueAhead = -(double) unbooked * (now - countedUntil);
    for (int i = 0; i < used; i += WIDTH) {
      long start = bookings[i + START];
      long end = bookings[i + END];
      if (start > now) {
        queued++;
        queueAhead += (double) (start - now);
        busyAhead += (double) (end - start);
      } else if (end > now && start != NO_SERVICE) {
        busy++;
        busyAhead += (double) (end - now);
      }
    }
    busyLevel.restate(now, (double) busy / servers, (busyNanos - busyAhead) / servers);
    queueLevel.restate(now, queued, queueNanos - queueAhead);
  }
}
