package snsim.node.meter;

import org.jspecify.annotations.Nullable;
import snsim.kernel.TimeQueue;
import snsim.kernel.TimeWeightedLevel;

/**
 * Keeps the busy and queue gauges of a group of servers, such as CPUs, whose services are booked in
 * advance. The start or end of a service needs no event of its own: it is entered in the gauges,
 * with its true time, before the next booking or reading. So the gauges do not depend on how often
 * they are read.
 */
public final class Occupancy {
  private final TimeQueue starts = new TimeQueue();
  private final TimeQueue ends = new TimeQueue();
  private final TimeWeightedLevel busyLevel;
  private final TimeWeightedLevel queueLevel;
  private final double servers;
  private int busy;

  /** Keeps the busy fraction of {@code servers}, and the queue's length if it has a gauge. */
  public Occupancy(Meters meters, int servers, Gauge busyGauge, @Nullable Gauge queueGauge) {
    this.servers = servers;
    busyLevel = meters.level(busyGauge);
    queueLevel = queueGauge == null ? new TimeWeightedLevel() : meters.level(queueGauge);
    meters.beforeReading(this::catchUp);
  }

  /** Books a service that waits from now until its start. Its end is given by {@link #end}. */
  public void start(long now, long start) {
    catchUp(now);
    if (start > now) {
      queueLevel.add(now, 1);
      starts.add(start);
    } else {
      busyLevel.set(now, ++busy / servers);
    }
  }

  /** Books the end of a service, now or later. */
  public void end(long end) {
    ends.add(end);
  }

  /** Counts requests into or out of the queue that wait without a booking. */
  public void queue(long now, int change) {
    catchUp(now);
    queueLevel.add(now, change);
  }

  /** Moves the starts and ends that lie ahead. */
  public void follow(SpeedChange change) {
    starts.replaceAll(change::move);
    ends.replaceAll(change::move);
  }

  private void catchUp(long now) {
    while (true) {
      long end = ends.first();
      long start = starts.first();
      if (end > now && start > now) {
        return;
      }
      if (end <= start) {
        busyLevel.set(ends.removeFirst(), --busy / servers);
      } else {
        queueLevel.add(starts.removeFirst(), -1);
        busyLevel.set(start, ++busy / servers);
      }
    }
  }
}
