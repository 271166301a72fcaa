package snsim.node.agent;

import java.util.Arrays;
import snsim.control.protocol.ControlCommand;
import snsim.node.meter.Counter;
import snsim.node.meter.Gauge;
import snsim.node.meter.Meters;

/** Turns a node's cumulative meters into its load since the last report. */
final class LoadGauge {
  private final int node;
  private final int frames;
  private final Meters meters;
  private final double[] completedBefore;
  private final double[] responseNanosBefore;
  private long reportedAt;
  private double cpuBefore;
  private double diskBefore;

  LoadGauge(int node, int frames, int classes, Meters meters) {
    this.node = node;
    this.frames = frames;
    this.meters = meters;
    completedBefore = new double[classes];
    responseNanosBefore = new double[classes];
  }

  /** Makes the report for the period up to now, which must be later than the last report. */
  ControlCommand.LoadReport report(long now, double speed) {
    double cpu = meters.read(Gauge.CPU, now).integral(now);
    double disk = meters.read(Gauge.DISK, now).integral(now);
    ControlCommand.LoadReport report =
        new ControlCommand.LoadReport(
            node,
            fraction(cpu - cpuBefore, now),
            fraction(disk - diskBefore, now),
            freePages(now),
            speed,
            Arrays.stream(increase(Counter.COMPLETED, completedBefore))
                .mapToLong(Math::round)
                .toArray(),
            increase(Counter.RESPONSE_NANOS, responseNanosBefore));
    reportedAt = now;
    cpuBefore = cpu;
    diskBefore = disk;
    return report;
  }

  /** While a reservation waits, it gets any free frames first, so none are reported as free. */
  private int freePages(long now) {
    if (meters.read(Gauge.MEMORY_QUEUE, now).value() > 0) {
      return 0;
    }
    long used = Math.round(frames * meters.read(Gauge.MEMORY, now).value());
    return (int) Math.max(0, frames - 1 - used);
  }

  private double fraction(double busyNanos, long now) {
    return Math.max(0, Math.min(1, busyNanos / (now - reportedAt)));
  }

  private double[] increase(Counter counter, double[] before) {
    double[] increase = new double[before.length];
    for (int i = 0; i < before.length; i++) {
      double total = meters.count(i, counter);
      increase[i] = total - before[i];
      before[i] = total;
    }
    return increase;
  }
}
