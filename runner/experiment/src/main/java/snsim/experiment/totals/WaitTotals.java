package snsim.experiment.totals;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import snsim.node.meter.Awaited;
import snsim.node.meter.Counter;
import snsim.node.meter.LockWaitTotal;
import snsim.node.meter.LockedItem;
import snsim.node.meter.MeterReading;

/**
 * Where requests waited over an interval, node by node. Times are in nanoseconds.
 *
 * @param arrived each class's arrivals
 * @param byClass by class, by figure and by node. A figure that is 0 on all nodes has no elements.
 * @param busy by kind of server, by node and by unit, as in {@link WaitReading}
 */
public record WaitTotals(
    long nanos,
    int nodes,
    double[] arrived,
    double[][][] byClass,
    double[][][] busy,
    List<LockWaitTotal> locks) {
  /** The totals of no time at all. */
  public static final WaitTotals NONE =
      new WaitTotals(0, 0, new double[0], new double[0][][], new double[0][][], List.of());

  /**
   * The counts that tell a server which is slow from one which has more to do, and the time of
   * messages.
   */
  private static final List<Counter> WORK =
      List.of(
          Counter.INSTRUCTIONS,
          Counter.DISK_READS,
          Counter.DISK_WRITES,
          Counter.TEMP_IO_PAGES,
          Counter.NETWORK_NANOS);

  private static final int FIRST_WORK = 2 * Awaited.QUEUES.size();

  /** Returns the totals from time 0 to a reading. */
  public static WaitTotals of(MachineMeters meters) {
    List<MeterReading> nodes = meters.nodes();
    int classes = nodes.stream().mapToInt(MeterReading::classes).max().orElse(0);
    double[] arrived = new double[classes];
    Arrays.setAll(arrived, each -> meters.count(each, Counter.ARRIVED));
    double[][][] byClass = new double[classes][][];
    Arrays.setAll(byClass, each -> figuresOf(nodes, each));
    double[][][] busy = new double[Awaited.SERVERS.size()][][];
    Arrays.setAll(
        busy,
        server -> nodes.stream().map(node -> node.waits().busy()[server]).toArray(double[][]::new));
    List<LockWaitTotal> locks =
        nodes.stream().flatMap(node -> node.waits().locks().stream()).toList();
    return new WaitTotals(meters.timeNanos(), nodes.size(), arrived, byClass, busy, locks);
  }

  /** Returns what remains of these totals without those of an earlier reading. */
  public WaitTotals since(WaitTotals earlier) {
    Map<LockedItem, LockWaitTotal> before = new HashMap<>();
    earlier.locks.forEach(lock -> before.put(lock.item(), lock));
    List<LockWaitTotal> added = new ArrayList<>();
    for (LockWaitTotal lock : locks) {
      LockWaitTotal old = before.get(lock.item());
      boolean same = old != null && old.sinceNanos() == lock.sinceNanos();
      double waited = lock.waitedNanos() - (old != null && same ? old.waitedNanos() : 0);
      // A lock that the earlier reading left out has waits of unknown age.
      if (waited > 0 && (same || lock.sinceNanos() >= earlier.nanos)) {
        added.add(new LockWaitTotal(lock.item(), 0, waited));
      }
    }
    return combined(earlier, -1, added);
  }

  /** Adds the same interval of another replication. */
  public WaitTotals plus(WaitTotals other) {
    Map<LockedItem, Double> sums = new LinkedHashMap<>();
    Stream.concat(locks.stream(), other.locks.stream())
        .forEach(lock -> sums.merge(lock.item(), lock.waitedNanos(), Double::sum));
    List<LockWaitTotal> both = new ArrayList<>();
    sums.forEach((item, waited) -> both.add(new LockWaitTotal(item, 0, waited)));
    return combined(other, 1, both);
  }

  /** Returns the mean number of a class's requests, or parts of them, in a node's queue. */
  public double queued(int workloadClass, Awaited what, int node) {
    return rate(workloadClass, 2 * what.ordinal(), node);
  }

  /** Returns the mean number of a class's requests, or parts of them, in service on a node. */
  public double served(int workloadClass, Awaited what, int node) {
    return rate(workloadClass, 2 * what.ordinal() + 1, node);
  }

  /** Returns a class's instructions or pages on a node, in a nanosecond; 0 for other resources. */
  public double work(int workloadClass, Awaited what, int node) {
    if (what == Awaited.DISK) {
      return count(workloadClass, Counter.DISK_READS, node)
          + count(workloadClass, Counter.DISK_WRITES, node);
    }
    return what == Awaited.CPU ? count(workloadClass, Counter.INSTRUCTIONS, node) : 0;
  }

  /** Returns a class's pages of temporary files on a node, in a nanosecond. */
  public double temporaryPages(int workloadClass, int node) {
    return count(workloadClass, Counter.TEMP_IO_PAGES, node);
  }

  /**
   * Returns the mean number of a class's messages on their way, apart from those on a node's links.
   */
  public double onWire(int workloadClass, int node) {
    return count(workloadClass, Counter.NETWORK_NANOS, node)
        - queued(workloadClass, Awaited.NETWORK, node)
        - served(workloadClass, Awaited.NETWORK, node);
  }

  /** Returns the busy fraction of each unit of a node's resource; none unless it is a server. */
  public double[] busyUnits(Awaited what, int node) {
    return what.ordinal() < busy.length
        ? Arrays.stream(busy[what.ordinal()][node]).map(time -> time / (double) nanos).toArray()
        : new double[0];
  }

  /** Returns the busy fraction of the busiest unit of a node's resource. */
  public double busiest(Awaited what, int node) {
    return Math.min(1, Arrays.stream(busyUnits(what, node)).max().orElse(0));
  }

  /** Returns about how many numbers these totals hold. */
  long size() {
    return 8L * locks.size()
        + Stream.of(byClass, busy)
            .flatMap(Arrays::stream)
            .flatMap(Arrays::stream)
            .mapToLong(row -> row.length + 2L)
            .sum();
  }

  private double count(int workloadClass, Counter counter, int node) {
    return rate(workloadClass, FIRST_WORK + WORK.indexOf(counter), node);
  }

  private double rate(int workloadClass, int figure, int node) {
    boolean kept = workloadClass < byClass.length && byClass[workloadClass][figure].length > 0;
    return kept ? Math.max(0, byClass[workloadClass][figure][node]) / (double) nanos : 0;
  }

  private static double[][] figuresOf(List<MeterReading> nodes, int index) {
    List<ToDoubleFunction<MeterReading>> figures = new ArrayList<>();
    for (Awaited what : Awaited.QUEUES) {
      figures.add(node -> node.waits().queued(index, what));
      figures.add(node -> node.waits().served(index, what));
    }
    WORK.forEach(counter -> figures.add(node -> node.count(index, counter)));
    return figures.stream()
        .map(figure -> nodes.stream().mapToDouble(figure).toArray())
        .map(row -> Arrays.stream(row).allMatch(value -> value == 0) ? new double[0] : row)
        .toArray(double[][]::new);
  }

  private WaitTotals combined(WaitTotals other, int sign, List<LockWaitTotal> newLocks) {
    return new WaitTotals(
        nanos + sign * other.nanos,
        Math.max(nodes, other.nodes),
        sum(arrived, other.arrived, sign),
        sum(byClass, other.byClass, sign),
        sum(busy, other.busy, sign),
        List.copyOf(newLocks));
  }

  /** What either array lacks counts as 0. */
  private static double[][][] sum(double[][][] some, double[][][] more, int sign) {
    double[][][] sum = new double[Math.max(some.length, more.length)][][];
    for (int i = 0; i < sum.length; i++) {
      double[][] left = i < some.length ? some[i] : new double[more[i].length][0];
      double[][] right = i < more.length ? more[i] : new double[left.length][0];
      sum[i] = new double[left.length][];
      Arrays.setAll(sum[i], row -> sum(left[row], right[row], sign));
    }
    return sum;
  }

  private static double[] sum(double[] some, double[] more, int sign) {
    double[] sum = Arrays.copyOf(some, Math.max(some.length, more.length));
    for (int i = 0; i < more.length; i++) {
      sum[i] += sign * more[i];
    }
    return sum;
  }
}
