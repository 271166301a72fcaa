package snsim.experiment.verdict;

import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import snsim.experiment.totals.IntervalTotals;
import snsim.experiment.totals.MachineMeters;
import snsim.kernel.Time;
import snsim.node.meter.Counter;
import snsim.node.meter.Gauge;
import snsim.workload.scenario.Arrivals;
import snsim.workload.scenario.Machine;
import snsim.workload.scenario.Priority;
import snsim.workload.scenario.Scenario;
import snsim.workload.scenario.Step;
import snsim.workload.scenario.WorkloadClass;

/**
 * The load that the scenario offers in one phase, beside the load that came.
 *
 * @param total the machine's totals over the phase
 * @param meters any reading since the phase, which shows the nodes that each class uses
 */
record OfferedLoad(
    Scenario scenario, List<WorkloadClass> classes, IntervalTotals total, MachineMeters meters) {
  /** Below this utilization, the count of a class's own requests says enough. */
  private static final double LIGHT = 0.3;

  private static final double NOTABLE_WAIT = 0.1;

  /** Whether the class has any requests to measure, or should have had. */
  boolean exists(int index) {
    return isPoisson(index) || terminals(classes.get(index)) > 0 || arrived(index) > 0;
  }

  boolean isPoisson(int index) {
    return classes.get(index).arrivals().rateAtEachNode(scenario.machine()) > 0;
  }

  /** Whether the load is the same throughout, which that of a trace is not. */
  boolean isSteady() {
    return classes.stream().allMatch(each -> each.arrivals().trace() == null);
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

  /** Returns how slowly the queue swings at a class's busiest resource. */
  QueueMemory memory(int index, Congestion busiest) {
    double load = allowingForLuck(busiest.utilization());
    if (!isSteady() || !queuesLikeAllOthers(index) || load == 0) {
      return new QueueMemory(load, Double.POSITIVE_INFINITY, "");
    }
    // Requests of unlike sizes count as so many equal ones as would give the same variation in
    // work.
    double work = 0;
    double squares = 0;
    double greatest = 0;
    int longest = index;
    for (int each = 0; each < classes.size(); each++) {
      double size = each == index || uses(each, busiest) ? workNanos(each, busiest) : 0;
      double own = planned(each) * size * size;
      work += planned(each) * size;
      squares += own;
      longest = own > greatest ? each : longest;
      greatest = Math.max(greatest, own);
    }
    double arrivals = squares > 0 ? work * work / squares : planned(index);
    boolean behindOthers = longest != index && arrivals < planned(index) / 2;
    double spans =
        load >= LIGHT || behindOthers
            ? arrivals * (1 - load) * (1 - load)
            : Double.POSITIVE_INFINITY;
    // A step holds its server in one piece, so even the rarest long ones can make up most of the
    // wait.
    double addedWait = greatest / (double) total.nanos();
    if (behindOthers
        && !classes.get(longest).steps().isEmpty()
        && addedWait > NOTABLE_WAIT * workNanos(index, busiest)) {
      spans = Math.min(spans, planned(longest));
    }
    return new QueueMemory(load, spans, behindOthers ? scenario.classNames().get(longest) : "");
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
    return random ? Time.seconds(nanos) / Math.max(1, total.count(index, Counter.COMPLETED)) : 0;
  }

  /**
   * Returns one request's time at a resource: as its steps give it, or roughly as it was measured.
   */
  private double workNanos(int index, Congestion resource) {
    WorkloadClass settings = classes.get(index);
    boolean disk = resource.obstacle() == Congestion.Obstacle.DISK;
    if (!settings.steps().isEmpty()) {
      Step.ServedBy server = disk ? Step.ServedBy.DISK : Step.ServedBy.CPU;
      double nanos = 0;
      for (Step step : settings.steps()) {
        nanos += step.resource() == server ? step.meanNanos() : 0;
      }
      return nanos;
    }
    Machine machine = scenario.machine();
    double pages = total.count(index, Counter.DISK_READS) + total.count(index, Counter.DISK_WRITES);
    double nanos =
        disk
            ? pages * diskNanosPerPage()
            : total.count(index, Counter.INSTRUCTIONS) * 1e3 / machine.cpu().mips();
    return nanos / Math.max(1, arrived(index));
  }

  private double diskNanosPerPage() {
    double pages = 0;
    for (int each = 0; each < classes.size(); each++) {
      pages += total.count(each, Counter.DISK_READS) + total.count(each, Counter.DISK_WRITES);
    }
    return total.integrals()[Gauge.DISK.ordinal()]
        * scenario.machine().disks().count()
        / Math.max(1, pages);
  }

  /** A class that has had no request yet may use any node. */
  private boolean uses(int index, Congestion resource) {
    Counter use =
        resource.obstacle() == Congestion.Obstacle.DISK ? Counter.DISK_NANOS : Counter.CPU_NANOS;
    return meters.nodes().get(resource.node()).count(index, use) > 0
        || total.countsAtEnd()[index][Counter.COMPLETED.ordinal()] == 0;
  }

  /** Terminals, and classes that yield to this one, can fill a resource without overloading it. */
  private boolean queuesLikeAllOthers(int index) {
    Priority own = classes.get(index).priority();
    return classes.stream()
        .noneMatch(
            other ->
                terminals(other) > 0
                    || other.priority().cpu() < own.cpu()
                    || other.priority().disk() < own.disk());
  }

  private double planned(int index) {
    Arrivals source = classes.get(index).arrivals();
    Machine machine = scenario.machine();
    return source.rateAtEachNode(machine)
        * machine.nodesOf(source.nodes()).size()
        * Time.seconds(total.nanos());
  }

  double arrived(int index) {
    return total.count(index, Counter.ARRIVED);
  }

  private static int terminals(WorkloadClass settings) {
    return Objects.requireNonNullElse(settings.arrivals().terminals(), 0);
  }
}
