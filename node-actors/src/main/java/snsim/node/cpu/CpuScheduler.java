package snsim.node.cpu;

import java.util.ArrayList;
import java.util.List;
import java.util.PriorityQueue;
import snsim.kernel.Node;
import snsim.kernel.Time;
import snsim.kernel.TimeQueue;
import snsim.node.cpu.Cpu.CpuRequest;
import snsim.node.meter.Awaited;
import snsim.node.meter.Counter;
import snsim.node.meter.Gauge;
import snsim.node.meter.Meters;
import snsim.node.meter.Occupancy;
import snsim.node.meter.SpeedChange;
import snsim.node.meter.WaitViewer;
import snsim.node.meter.WorkOwner;
import snsim.workload.scenario.CpuSettings;

/**
 * Shares processors in time slices, highest priority first and otherwise in order of arrival. First
 * come, first served is the case of an endless slice. A slice is never interrupted.
 *
 * <p>Two shortcuts save events. Without priorities no job can overtake another, so a slice is
 * booked on arrival: its start and end are computed at once. And a long job that nobody waits
 * behind runs "unopposed", with no event for each slice, until a competitor arrives.
 */
final class CpuScheduler {
  /** Is told the finishing time of a job that was not booked at once, as soon as it is certain. */
  interface FinishListener {
    void finishKnown(CpuRequest work, long endsAt);
  }

  private final Node node;
  private final FinishListener listener;
  private final Occupancy occupancy;
  private long quantumNanos;

  /** When each processor comes free, leaving out those that run an unopposed job. */
  private final TimeQueue freeAt = new TimeQueue();

  private final List<CpuJob> unopposed = new ArrayList<>();
  private final PriorityQueue<CpuJob> waiting = new PriorityQueue<>(1);
  private final Cpu.ProcessorFree processorFree = new Cpu.ProcessorFree();
  private boolean prioritized;
  private long turns;

  /** How many times longer work takes now than at time 0. */
  private double slowness = 1;

  CpuScheduler(Node node, CpuSettings settings, Meters meters, FinishListener listener) {
    this.node = node;
    this.listener = listener;
    meters.waits().shownBy(this::show);
    occupancy =
        new Occupancy(
            meters, Awaited.CPU, settings.count(), Gauge.CPU, Gauge.CPU_QUEUE, Counter.CPU_NANOS);
    followDiscipline(settings);
    for (int processor = 0; processor < settings.count(); processor++) {
      freeAt.add(0);
    }
  }

  /**
   * Takes the length of the slices from now on. Those that are booked or have begun keep theirs.
   */
  void followDiscipline(CpuSettings settings) {
    boolean sliced = settings.discipline() == CpuSettings.CpuDiscipline.ROUND_ROBIN;
    long quantum = sliced ? settings.quantumNanos() : Time.NEVER;
    if (quantum != quantumNanos) {
      endUnopposedRuns();
      quantumNanos = quantum;
    }
  }

  /** Stops booking slices ahead, because from now on a job may overtake those that wait. */
  void expectPriorities() {
    prioritized = true;
  }

  /**
   * Stretches the work in hand. A slice that is already booked keeps its work, and so changes its
   * length. A job that is between slices is stretched when it next starts.
   */
  void follow(SpeedChange change) {
    slowness *= change.factor();
    freeAt.replaceAll(change::move);
    occupancy.follow(change);
    for (CpuJob job : unopposed) {
      long end = change.move(job.unopposedSince + job.remainingNanos);
      // Counting from the present slice keeps the ends of slices where they were.
      job.unopposedSince +=
          Math.max(0, change.now() - job.unopposedSince - 1) / quantumNanos * quantumNanos;
      job.remainingNanos = end - job.unopposedSince;
      job.slowness = slowness;
    }
  }

  /**
   * Takes a job that needs a processor for the given time. Returns when it ends, or {@link
   * Time#NEVER} if the listener will be told that later.
   */
  long submit(CpuRequest work, WorkOwner owner, int priority, long nanos) {
    prioritized |= priority != 0;
    long now = node.now();
    if (nanos == 0) {
      return now;
    } else if (nanos > quantumNanos || !mayBook()) {
      enqueue(new CpuJob(work, priority, now, nanos, slowness));
      return Time.NEVER;
    }
    long start = Math.max(now, freeAt.removeFirst());
    long end = Math.addExact(start, nanos);
    freeAt.add(end);
    occupancy.bookLast(owner, now, now, start, end);
    return end;
  }

  void enqueue(CpuJob job) {
    if (mayBook()) {
      start(job);
      return;
    }
    if (waiting.isEmpty()) {
      node.schedule(freeAt.first() - node.now(), Cpu.PORT, processorFree);
    }
    job.turn = turns++;
    waiting.add(job);
    occupancy.queue(job.work.owner(), node.now(), 1);
  }

  /** Ends unopposed runs if no processor is idle. Returns whether a new job's start is certain. */
  private boolean mayBook() {
    if (!unopposed.isEmpty() && !hasIdleProcessor()) {
      endUnopposedRuns();
    }
    return !prioritized || (waiting.isEmpty() && hasIdleProcessor());
  }

  private void endUnopposedRuns() {
    unopposed.forEach(this::cutShort);
    unopposed.clear();
  }

  /** Shows the jobs that have no booking. */
  private void show(WaitViewer viewer) {
    unopposed.forEach(job -> viewer.waits(job.work.owner().request(), Awaited.CPU, true));
    waiting.forEach(job -> viewer.waits(job.work.owner().request(), Awaited.CPU, false));
    unopposed.forEach(job -> showReply(job, viewer));
    waiting.forEach(job -> showReply(job, viewer));
    node.forEachPending(
        message -> {
          if (message instanceof Cpu.TimeSliceEnded ended) {
            showReply(ended.job(), viewer);
          }
        });
  }

  private static void showReply(CpuJob job, WaitViewer viewer) {
    if (job.work instanceof Cpu.ServeCpuTime step) {
      viewer.holdsReply(step.done().message());
    }
  }

  private boolean hasIdleProcessor() {
    return freeAt.first() <= node.now();
  }

  void onProcessorFree() {
    while (!waiting.isEmpty() && hasIdleProcessor()) {
      CpuJob next = waiting.remove();
      occupancy.queue(next.work.owner(), node.now(), -1);
      start(next);
    }
    if (!waiting.isEmpty()) {
      node.schedule(freeAt.first() - node.now(), Cpu.PORT, processorFree);
    }
  }

  private void start(CpuJob job) {
    if (job.slowness != slowness) {
      job.remainingNanos = Math.max(1, Math.round(job.remainingNanos * (slowness / job.slowness)));
      job.slowness = slowness;
    }
    if (job.remainingNanos > quantumNanos && waiting.isEmpty() && hasIdleProcessor()) {
      runUnopposed(job);
    } else {
      long slice = Math.min(job.remainingNanos, quantumNanos);
      serve(job, slice, Math.max(node.now(), freeAt.removeFirst()), slice);
    }
  }

  /** Books a processor for a job from a start on, after which the job has done so much work. */
  private void serve(CpuJob job, long workNanos, long start, long bookedNanos) {
    long now = node.now();
    long end = Math.addExact(start, bookedNanos);
    freeAt.add(end);
    job.remainingNanos -= workNanos;
    if (job.remainingNanos == 0) {
      occupancy.bookLast(job.work.owner(), job.arrivedAt, now, start, end);
      listener.finishKnown(job.work, end);
    } else {
      occupancy.book(job.work.owner(), now, start, end);
      node.schedule(end - now, Cpu.PORT, new Cpu.TimeSliceEnded(job));
    }
  }

  private void endUnopposed(CpuJob job, long workNanos, long nanosFromNow) {
    occupancy.serve(job.work.owner(), node.now(), -1);
    serve(job, workNanos, node.now(), nanosFromNow);
  }

  private void runUnopposed(CpuJob job) {
    freeAt.removeFirst();
    occupancy.serve(job.work.owner(), node.now(), 1);
    job.unopposedSince = node.now();
    unopposed.add(job);
    if (!job.hasEndTimer) {
      setEndTimer(job, job.remainingNanos);
    }
  }

  private void cutShort(CpuJob job) {
    long slices = Math.max(1, (node.now() - job.unopposedSince + quantumNanos - 1) / quantumNanos);
    long nanos = Math.min(job.remainingNanos, slices * quantumNanos);
    endUnopposed(job, nanos, Math.max(0, job.unopposedSince + nanos - node.now()));
  }

  /** A timer cannot be cancelled, so a job has at most one. If it fires early it is set again. */
  private void setEndTimer(CpuJob job, long delayNanos) {
    job.hasEndTimer = true;
    node.schedule(delayNanos, Cpu.PORT, new Cpu.JobEndDue(job));
  }

  void onEndDue(CpuJob job) {
    job.hasEndTimer = false;
    if (!unopposed.contains(job)) {
      return;
    }
    long left = job.unopposedSince + job.remainingNanos - node.now();
    if (left > 0) {
      setEndTimer(job, left);
    } else {
      unopposed.remove(job);
      endUnopposed(job, job.remainingNanos, 0);
    }
  }

  /** A request that has to wait for a processor, or needs several time slices. */
  static final class CpuJob implements Comparable<CpuJob> {
    final CpuRequest work;
    final int priority;
    final long arrivedAt;
    long remainingNanos;

    /** The scheduler's slowness at which {@link #remainingNanos} holds. */
    double slowness;

    long turn;
    long unopposedSince;
    boolean hasEndTimer;

    CpuJob(CpuRequest work, int priority, long arrivedAt, long nanos, double slowness) {
      this.slowness = slowness;
      this.priority = priority;
      this.work = work;
      this.arrivedAt = arrivedAt;
      remainingNanos = nanos;
    }

    @Override
    public int compareTo(CpuJob other) {
      int order = Integer.compare(other.priority, priority);
      return order != 0 ? order : Long.compare(turn, other.turn);
    }
  }
}
