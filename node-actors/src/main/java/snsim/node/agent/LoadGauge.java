package snsim.node.agent;

import java.util.Arrays;
import snsim.control.protocol.ControlCommand;
import snsim.node.meter.Counter;
import snsim.node.meter.Gauge;
import snsim.node.meter.Meters;

/** Turns a node's cumulative meters into its load since the last report. */
final class LoadGauge {
  private final int node;
  private int frames;
  private long averagingNanos;
  private final Meters meters;
  private double[] completedBefore = {};
  private double[] responseNanosBefore = {};
  private long reportedAt;
  private double cpuBefore;
  private double diskBefore;
  private double averageCpu;

  LoadGauge(int node, int frames, long averagingNanos, Meters meters) {
    this.node = node;
    this.frames = frames;
    this.averagingNanos = averagingNanos;
    this.meters = meters;
  }

  /** Takes the node's memory and the time constant of the running mean after a shift. */
  void follow(int shiftedFrames, long shiftedAveragingNanos) {
    frames = shiftedFrames;
    averagingNanos = shiftedAveragingNanos;
  }

  /** Makes the report for the period up to now, which must be later than the last report. */
  ControlCommand.LoadReport report(long now, double speed) {
    // A shift may have added classes.
    completedBefore = Arrays.copyOf(completedBefore, meters.classes());
    responseNanosBefore = Arrays.copyOf(responseNanosBefore, meters.classes());
    double cpu = meters.read(Gauge.CPU, now).integral(now);
    double disk = meters.read(Gauge.DISK, now).integral(now);
    double busy = fraction(cpu - cpuBefore, now);
    double kept = StrictMath.exp((double) (reportedAt - now) / averagingNanos);
    averageCpu = Math.min(1, kept * averageCpu + (1 - kept) * busy);
    ControlCommand.LoadReport report =
        new ControlCommand.LoadReport(
            node,
            busy,
            averageCpu,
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

  /** Frames that come free go to the reservations first, so what those are due is not free. */
  private int freePages(long now) {
    long used = Math.round(frames * meters.read(Gauge.MEMORY, now).value());
    double due = meters.read(Gauge.PAGES_DUE, now).value();
    return (int) (Math.max(0, frames - 1 - used) - due);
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
