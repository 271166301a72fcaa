package snsim.node.meter;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;

/**
 * Each class's time in one node's queues, and in service there. A wait counts from its start, so a
 * reading includes the requests that still wait. Holding a slot counts as service by {@link
 * Awaited#SLOTS}, which gives the time of all requests in flight.
 */
public final class WaitMeter {
  /** For each resource, the time in its queue and then the time in service. */
  static final int TIMES = 2 * Awaited.QUEUES.size();

  /**
   * For each class, its times and then the number of requests that are adding to each. A time's
   * total is its value plus that number times the clock, so a change needs no earlier clock.
   */
  private double[] times = new double[0];

  private final List<Occupancy> servers = new ArrayList<>(Awaited.SERVERS.size());
  private final List<Consumer<WaitViewer>> queues = new ArrayList<>();
  private final HotLocks locks = new HotLocks();

  /** Counts requests into or out of a queue. */
  public void queue(int workloadClass, Awaited what, long now, int change) {
    change(indexOf(workloadClass, what), now, change);
  }

  /** Counts requests into or out of service. */
  public void serve(int workloadClass, Awaited what, long now, int change) {
    change(indexOf(workloadClass, what) + 1, now, change);
  }

  /** Returns the meter of single locks. */
  public HotLocks locks() {
    return locks;
  }

  /** Registers a queue that can show who is in it. */
  public void shownBy(Consumer<WaitViewer> queue) {
    queues.add(queue);
  }

  /** Shows who is in the node's queues, or in service, now. */
  public void show(long now, WaitViewer viewer) {
    servers.forEach(each -> each.show(now, viewer));
    queues.forEach(each -> each.accept(viewer));
  }

  void include(Occupancy occupancy) {
    servers.add(occupancy);
  }

  WaitReading read(long now, int classes) {
    double[] totals = new double[(classes + 1) * TIMES];
    for (int i = 0; i < times.length / 2; i++) {
      int index = i / TIMES * 2 * TIMES + i % TIMES;
      totals[i] = times[index] + times[index + TIMES] * (double) now;
    }
    double[][] busy = new double[Awaited.SERVERS.size()][0];
    for (Occupancy each : servers) {
      busy[each.resource().ordinal()] = each.readWaits(now, totals);
    }
    return new WaitReading(totals, busy, locks.read(now));
  }

  private void change(int index, long now, int change) {
    times[index] -= (double) change * (double) now;
    times[index + TIMES] += change;
  }

  private int indexOf(int workloadClass, Awaited what) {
    int first = (workloadClass + 1) * 2 * TIMES;
    if (first >= times.length) {
      times = Arrays.copyOf(times, first + 2 * TIMES);
    }
    return first + 2 * what.ordinal();
  }
}
