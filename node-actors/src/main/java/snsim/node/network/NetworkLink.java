package snsim.node.network;

import snsim.kernel.RoundingCarry;
import snsim.kernel.Time;
import snsim.node.meter.Occupancy;
import snsim.node.meter.SpeedChange;
import snsim.node.meter.WorkOwner;

/** One direction of a node's connection to the switch. It carries messages in order of arrival. */
final class NetworkLink {
  private double nanosPerByte;
  private final int direction;
  private final Occupancy occupancy;
  private final RoundingCarry rounding = new RoundingCarry();
  private long freeAt;

  /** The direction is 0 for outbound and 1 for inbound. */
  NetworkLink(int direction, double bytesPerSecond, Occupancy occupancy) {
    this.direction = direction;
    nanosPerByte = Time.SECOND / bytesPerSecond;
    this.occupancy = occupancy;
  }

  /** Takes a new bandwidth, and stretches what is queued by the change that it makes. */
  void follow(SpeedChange change, double bytesPerSecond) {
    nanosPerByte = Time.SECOND / bytesPerSecond;
    freeAt = change.move(freeAt);
  }

  /** Returns how long a message that arrives now waits for the messages ahead of it. */
  long waitNanos(long now) {
    return Math.max(0, freeAt - now);
  }

  /** Queues a message, and returns the time at which its last byte will have passed. */
  long carry(WorkOwner owner, long now, long bytes) {
    long start = Math.max(now, freeAt);
    freeAt = Math.addExact(start, bytes == 0 ? 0 : rounding.round(bytes * nanosPerByte));
    if (freeAt > now) {
      occupancy.bookOn(direction, owner, now, start, freeAt);
    }
    return freeAt;
  }
}
