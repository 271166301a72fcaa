package snsim.experiment.verdict;

import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import snsim.experiment.totals.IntervalTotals;
import snsim.experiment.totals.MachineMeters;
import snsim.kernel.Time;
import snsim.node.meter.Counter;
import snsim.workload.scenario.Arrivals;
import snsim.workload.scenario.Machine;
import snsim.workload.scenario.Scenario;
import snsim.workload.scenario.Transaction;
import snsim.workload.scenario.WorkloadClass;

/**
 * The load that the scenario offers in one phase, beside the load that came.
 *
 * @param total the machine's totals over the phase
 * @param diskPages those of all classes
 * @param meters any reading since the phase, which shows the nodes that each class uses
 */
record OfferedLoad(
    Scenario scenario,
    List<WorkloadClass> classes,
    IntervalTotals total,
    MachineMeters meters,
    double diskPages) {
  /** A trace with less than this share of the time at CPUs and disks disturbs no other class. */
  private static final double SMALL_TRACE = 0.1;

  /** In mean response times. A user who lets deadlocks last longer than this expects none. */
  private static final double LONGEST_DEADLOCK = 50;

  static OfferedLoad of(Scenario scenario, IntervalTotals total, MachineMeters meters) {
    double pages = 0;
    for (int each = 0; each < scenario.workload().size(); each++) {
      pages += total.count(each, Counter.DISK_READS) + total.count(each, Counter.DISK_WRITES);
    }
    return new OfferedLoad(scenario, scenario.classes(), total, meters, pages);
  }

  /** Whether the class has any requests to measure, or should have had. */
  boolean exists(int index) {
    return isPoisson(index) || terminals(classes.get(index)) > 0 || arrived(index) > 0;
  }

  boolean isPoisson(int index) {
    return classes.get(index).arrivals().rateAtEachNode(scenario.machine()) > 0;
  }

  /** Whether a class meets the same load throughout, which it does not in or beside a trace. */
  boolean isSteady(int index) {
    double traced = 0;
    double all = 0;
    for (int each = 0; each < classes.size(); each++) {
      double nanos = total.count(each, Counter.CPU_NANOS) + total.count(each, Counter.DISK_NANOS);
      traced += classes.get(each).arrivals().trace() == null ? 0 : nanos;
      all += nanos;
    }
    boolean queues =
        total.count(index, Counter.CPU_NANOS) + total.count(index, Counter.DISK_NANOS) > 0;
    return classes.get(index).arrivals().trace() == null
        && (!queues || traced <= SMALL_TRACE * all);
  }

  /** Raises a measured utilization, if chance brought fewer arrivals than the rates promise. */
  double allowingForLuck(double utilization) {
    double planned = 0;
    double arrived = 0;
    for (int each = 0; each < classes.size(); each++) {
      planned += planned(each);
      arrived += isPoisson(each) ? arrived(each) : 0;
    }
    return Math.min(1, utilization * Math.max(1, planned / Math.max(1, arrived)));
  }

  /** Returns how long a request may wait if it meets another by chance; 0 if none can. */
  double chanceDelaySeconds(int index) {
    boolean thinking =
        classes.stream()
            .anyMatch(each -> terminals(each) > 0 && each.arrivals().thinkTimeNanos() > 0);
    boolean random =
        IntStream.range(0, classes.size()).anyMatch(this::isPoisson)
            || (thinking && classes.stream().mapToLong(OfferedLoad::terminals).sum() > 1);
    double nanos = total.count(index, Counter.CPU_NANOS) + total.count(index, Counter.DISK_NANOS);
    // The parts of a parallel request add up to more than its response time.
    nanos =
        Math.min(nanos, total.count(index, Counter.RESPONSE_NANOS))
            / Math.max(1, total.count(index, Counter.COMPLETED));
    // Transactions that wait for locks while they hold others may deadlock, until the detector's
    // next round.
    Transaction transaction = classes.get(index).transaction();
    boolean mayDeadlock =
        transaction != null
            && transaction.selects() > 1
            && total.count(index, Counter.LOCK_NANOS) > 0;
    double meanNanos =
        total.count(index, Counter.RESPONSE_NANOS)
            / Math.max(1, total.count(index, Counter.COMPLETED));
    double deadlock =
        mayDeadlock
            ? Math.min(
                (double) scenario.control().deadlockIntervalNanos(), LONGEST_DEADLOCK * meanNanos)
            : 0;
    return Time.seconds(Math.max(deadlock, random ? nanos : 0));
  }

  /** Returns how many requests the rate of a class promises; 0 if it has no rate. */
  double planned(int index) {
    Arrivals source = classes.get(index).arrivals();
    Machine machine = scenario.machine();
    return source.rateAtEachNode(machine)
        * machine.nodesOf(source.nodes()).size()
        * Time.seconds(total.nanos());
  }

  /** Returns the pages that a class read from the disks and wrote to them. */
  double diskPages(int index) {
    return total.count(index, Counter.DISK_READS) + total.count(index, Counter.DISK_WRITES);
  }

  double arrived(int index) {
    return total.count(index, Counter.ARRIVED);
  }

  static int terminals(WorkloadClass settings) {
    return Objects.requireNonNullElse(settings.arrivals().terminals(), 0);
  }
}
