package snsim.node.meter;

import snsim.kernel.Time;

/**
 * A change in the speed of a node's CPUs, disks or links. Their work is booked ahead, so the change
 * acts on it by stretching all the time that lies ahead by one factor.
 *
 * @param now when the speed changes
 * @param factor the old speed over the new one
 */
public record SpeedChange(long now, double factor) {
  /** Returns the new time of something booked for {@code time}. The past stays as it was. */
  public long move(long time) {
    return time <= now ? time : Math.max(now + 1, project(time));
  }

  /** Like {@link #move}, but also moves a past time from which a steady progress is reckoned. */
  public long project(long time) {
    long ahead = Math.round((time - now) * factor);
    return now + Math.max(-Time.LIMIT, Math.min(Time.LIMIT - now, ahead));
  }
}
