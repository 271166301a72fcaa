package snsim.experiment.verdict;

import snsim.experiment.results.Figure;
import snsim.kernel.Time;
import snsim.node.meter.Awaited;
import snsim.node.meter.Counter;
import snsim.node.meter.Gauge;
import snsim.workload.scenario.Arrivals;
import snsim.workload.scenario.Machine;
import snsim.workload.scenario.Step;
import snsim.workload.scenario.WorkloadClass;

/**
 * Works out one class's {@link QueueMemory} in one phase.
 *
 * @param busiest the busiest resource that the class uses
 * @param meanSeconds the class's mean response time; NaN if it has none
 */
record MemoryEstimate(OfferedLoad offered, int index, BusiestServer busiest, double meanSeconds) {
  /** Below this utilization, the count of a class's own requests says enough. */
  private static final double LIGHT = 0.3;

  /** A wait, or a time at the CPUs and disks, matters from this share of the response time. */
  private static final double NOTABLE = 0.1;

  /** So many queries, requests in flight or response times in a row are no longer few. */
  private static final double SEVERAL = 10;

  QueueMemory estimate() {
    double busy = busiest.utilization() * (offered.isPoisson(index) ? queueingShare() : 1);
    double load = Math.max(offered.allowingForLuck(busy), loadOfSlotsAndLocks());
    QueueMemory memory = new QueueMemory(load, Double.POSITIVE_INFINITY, Doubt.NONE, "");
    if (settings(index).arrivals().trace() != null) {
      return memory;
    }
    if (offered.isPoisson(index)) {
      memory = limitedByLoad(memory);
    }
    for (int other = 0; other < offered.classes().size(); other++) {
      if (other != index && isRareAndLong(other)) {
        // A query holds nothing in one piece, so fewer of them than of long steps will do.
        double worth = settings(other).steps().isEmpty() ? QueueMemory.LEAST_SPANS / SEVERAL : 1;
        memory = memory.atMost(worth * expected(other), Doubt.RARE_LONG_REQUESTS, name(other));
      }
    }
    if (overlapsMany()) {
      double spans = QueueMemory.LEAST_SPANS * seconds() / meanSeconds / SEVERAL;
      memory = memory.atMost(spans, Doubt.OVERLAPPING_REQUESTS, "");
    }
    return memory;
  }

  /**
   * A queue at utilization u forgets its state after about 1 / (1 - u)² arrivals (Whitt, Management
   * Science 1989). Requests of unlike sizes count as so many equal ones as would vary as much in
   * work.
   */
  private QueueMemory limitedByLoad(QueueMemory memory) {
    double work = 0;
    double squares = 0;
    double greatest = 0;
    int longest = index;
    for (int each = 0; each < offered.classes().size(); each++) {
      double size = addsToQueue(each) ? workNanos(each) : 0;
      double own = offered.planned(each) * size * size;
      work += offered.planned(each) * size;
      squares += own;
      longest = own > greatest ? each : longest;
      greatest = Math.max(greatest, own);
    }
    double arrivals = squares > 0 ? work * work / squares : offered.planned(index);
    double idle = 1 - memory.utilization();
    if (longest != index && arrivals < offered.planned(index) / 2) {
      return memory.atMost(arrivals * idle * idle, Doubt.RARE_LONG_REQUESTS, name(longest));
    }
    return memory.utilization() < LIGHT
        ? memory
        : memory.atMost(arrivals * idle * idle, Doubt.NEAR_SATURATION, "");
  }

  /**
   * Slots, memory and locks have no utilization. At a single server, the share of the time that
   * requests wait equals it, and that of slots follows from Little's law.
   */
  private double loadOfSlotsAndLocks() {
    double response = count(index, Counter.RESPONSE_NANOS);
    if (!offered.isPoisson(index) || response == 0) {
      return 0;
    }
    double admission = count(index, Counter.ADMISSION_NANOS);
    double waits =
        admission + count(index, Counter.MEMORY_WAIT_NANOS) + count(index, Counter.LOCK_NANOS);
    double load = Math.min(0.95, waits / response);
    Machine machine = offered.scenario().machine();
    Integer level = machine.multiprogrammingLevel();
    if (level != null) {
      double slots = (double) level * machine.nodesOf(settings(index).arrivals().nodes()).size();
      double held =
          (response - admission) / count(index, Counter.COMPLETED) * offered.planned(index);
      load = Math.max(load, Math.min(1, held / slots / (double) offered.total().nanos()));
    }
    return load;
  }

  /**
   * Whether another class comes seldom, yet stays so long that it may add much to this one's wait.
   */
  private boolean isRareAndLong(int other) {
    double requests = expected(other);
    if (requests == 0 || !sharesBusiest(other)) {
      return false;
    }
    WorkloadClass settings = settings(other);
    double length =
        settings.steps().isEmpty()
            ? offered.total().meanResponseSeconds(other)
            : Time.seconds(workNanos(other));
    if (Double.isNaN(length)) {
      return settings.query() != null && offered.total().value(Figure.IN_FLIGHT, other) == 0;
    }
    double present = requests * length / seconds();
    return present < 0.5
        && length > SEVERAL * meanSeconds
        && present * length > NOTABLE * meanSeconds;
  }

  /** Requests that are in flight together share their queues, and so tell little apart. */
  private boolean overlapsMany() {
    double working = count(index, Counter.CPU_NANOS) + count(index, Counter.DISK_NANOS);
    return offered.arrived(index) * meanSeconds / seconds() >= SEVERAL
        && count(index, Counter.DELAY_NANOS) * NOTABLE < working;
  }

  /** Returns the requests that a class should have in the phase, or else those that it had. */
  private double expected(int other) {
    Arrivals arrivals = settings(other).arrivals();
    Integer terminals = arrivals.terminals();
    if (terminals == null || terminals == 0) {
      return offered.planned(other);
    }
    double came = offered.arrived(other);
    return came > 0 || arrivals.thinkTimeNanos() == 0
        ? came
        : Math.min(1, terminals * seconds() / Time.seconds(arrivals.thinkTimeNanos()));
  }

  /** Returns one request's time at the busiest resource: by its steps, or roughly as measured. */
  private double workNanos(int each) {
    boolean disk = busiest.resource() == Awaited.DISK;
    if (!settings(each).steps().isEmpty()) {
      double nanos = 0;
      for (Step step : settings(each).steps()) {
        nanos +=
            step.resource() == (disk ? Step.ServedBy.DISK : Step.ServedBy.CPU)
                ? step.meanNanos()
                : 0;
      }
      return nanos;
    }
    Machine machine = offered.scenario().machine();
    if (!disk) {
      return count(each, Counter.INSTRUCTIONS)
          * 1e3
          / machine.cpu().mips()
          / Math.max(1, offered.arrived(each));
    }

    double busyNanos = offered.total().integrals()[Gauge.DISK.ordinal()] * machine.disks().count();
    return busyNanos
        * offered.diskPages(each)
        / Math.max(1, offered.diskPages())
        / Math.max(1, offered.arrived(each));
  }

  /** A class that has completed no request yet may use any node. */
  private boolean sharesBusiest(int other) {
    Counter use = busiest.resource() == Awaited.DISK ? Counter.DISK_NANOS : Counter.CPU_NANOS;
    return offered.meters().nodes().get(busiest.node()).count(other, use) > 0
        || offered.total().countAtEnd(other, Counter.COMPLETED) == 0;
  }

  /** Returns the share of the busiest resource's work that can pile up ahead of the class. */
  private double queueingShare() {
    double queueing = 0;
    double all = 0;
    for (int each = 0; each < offered.classes().size(); each++) {
      double work =
          each == index || sharesBusiest(each) ? offered.arrived(each) * workNanos(each) : 0;
      queueing += addsToQueue(each) ? work : 0;
      all += work;
    }
    return all > 0 ? queueing / all : 1;
  }

  /** Terminals, and classes that yield to this one, can fill a resource without overloading it. */
  private boolean addsToQueue(int each) {
    return each == index
        || (sharesBusiest(each)
            && settings(each).arrivals().open()
            && busiest.priorityOf(settings(each)) >= busiest.priorityOf(settings(index)));
  }

  private double count(int each, Counter counter) {
    return offered.total().count(each, counter);
  }

  private double seconds() {
    return Time.seconds(offered.total().nanos());
  }

  private WorkloadClass settings(int each) {
    return offered.classes().get(each);
  }

  private String name(int each) {
    return offered.scenario().classNames().get(each);
  }
}
