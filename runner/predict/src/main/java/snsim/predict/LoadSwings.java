package snsim.predict;

import java.util.Arrays;
import java.util.Optional;
import snsim.experiment.results.Resource;
import snsim.kernel.Time;
import snsim.predict.demand.LoadConditions;
import snsim.predict.demand.Platform;
import snsim.workload.scenario.ControlSettings;
import snsim.workload.scenario.Cycle;
import snsim.workload.trace.ReplayedRequests;

/**
 * Rough estimates of the response times where the load is not the mean that the network assumes.
 */
record LoadSwings(SteadyState state) {
  /** How far the estimated CPU time of a query or a transaction is commonly from the simulated. */
  private static final double ERROR_AT_CPUS = 0.02;

  /** The same for its time at the disks. */
  private static final double ERROR_AT_DISKS = 0.05;

  /** The share of the time at which a normal variable is over one standard deviation too high. */
  private static final double BUSY_MOMENTS = 0.16;

  /** Below this utilization, that error changes no response time by much. */
  private static final double NEAR_SATURATION = 0.7;

  /** A tuple is taken to wait in memory for this share of its query's time. */
  private static final double WAITING_SHARE = 0.25;

  private static final int CYCLES_FOLLOWED = 3;
  private static final int STEPS_IN_PART = 200;

  /**
   * Replays each trace at one first-come server, as fast as the class's bottleneck, and puts the
   * wait there in place of that of Poisson arrivals.
   */
  Optional<double[]> withTraces() {
    Platform platform = state.platform();
    WorkChange change = new WorkChange(state);
    for (int c = 0; c < state.classCount(); c++) {
      ReplayedRequests replay = platform.replays().get(platform.scenario().classNames().get(c));
      double each = 1 / state.solution().classes().get(c).greatestThroughput();
      double busy = state.throughput(c) * each;
      if (replay != null && busy > 0 && busy < 1) {
        double queueing = state.finiteSeconds(c) - state.secondsAlone(c);
        double poisson = Math.min(queueing, each * busy / (1 - busy));
        change.delay(c, meanWait(replay, each / platform.meanScale(c)) - poisson);
      }
    }
    return platform.replays().isEmpty() ? Optional.empty() : Optional.of(change.responses());
  }

  /** Follows each cycle at one server that is as fast as the class's bottleneck. */
  Optional<double[]> withCycles() {
    WorkChange change = new WorkChange(state);
    for (int c = 0; c < state.classCount(); c++) {
      Cycle cycle = state.declared(c).arrivals().cycle();
      double capacity = state.solution().classes().get(c).greatestThroughput();
      double rate = state.throughput(c);
      if (cycle != null && rate > 0 && rate < capacity && Double.isFinite(capacity)) {
        change.delay(
            c, Math.max(0, meanPresent(cycle, rate, capacity) / rate - 1 / (capacity - rate)));
      }
    }
    return state.platform().scenario().cycleNanos() == 0
        ? Optional.empty()
        : Optional.of(change.responses());
  }

  /** The policies are shown the mean load, but in a run they meet busy moments too. */
  Optional<double[]> withPoliciesAtBusyMoments() {
    double held = 0;
    double squared = 0;
    double lasting = 0;
    for (int c = 0; c < state.classCount(); c++) {
      double pages = state.work(c).counts().reservedPages / state.platform().nodes();
      held += state.running(c) * pages;
      squared += state.running(c) * pages * pages;
      lasting += state.running(c) * pages * state.finiteSeconds(c);
    }
    if (held == 0 || state.assumed().reservedPages() == 0) {
      return Optional.empty();
    }
    // A busy spell lasts about as long as a query, and the policies see an average over longer. A
    // running mean smooths as much as a plain mean over twice its time constant.
    ControlSettings control = state.platform().scenario().control();
    double interval =
        Time.seconds(control.reportIntervalNanos() + 2.0 * control.cpuAveragingNanos());
    double[] usual = state.responses();
    double[] busy =
        new SteadyState(
                state.platform(),
                state.assumed().atBusyMoment(lasting / (lasting + interval * held), squared / held))
            .responses();
    Arrays.setAll(busy, c -> BUSY_MOMENTS * busy[c] + (1 - BUSY_MOMENTS) * usual[c]);
    return Optional.of(busy);
  }

  /** Scans, packets and waiting output may take memory too, in bursts. */
  Optional<double[]> withFramesOfStreams() {
    Platform platform = state.platform();
    if (!platform.scenario().machine().buffer().streamsTakeFrames()) {
      return Optional.empty();
    }
    double pages = 0;
    for (int c = 0; c < state.classCount(); c++) {
      pages += state.othersRunning(c) * WAITING_SHARE * state.work(c).counts().streamedPages;
    }
    int frames = platform.hardware().get(0).frames();
    LoadConditions crowded = state.assumed().withPagesTaken(pages / platform.nodes(), frames);
    return Optional.of(new SteadyState(platform, crowded).responses());
  }

  /** Near saturation, a small error in the work of open classes is a large one in the waits. */
  Optional<double[]> withErrorInWork() {
    int sign = Arrays.stream(state.responses()).anyMatch(Double::isInfinite) ? -1 : 1;
    WorkChange change = new WorkChange(state);
    boolean near = false;
    for (int c = 0; c < state.classCount(); c++) {
      if (state.jobs(c).rate() > 0 && state.declared(c).steps().isEmpty()) {
        change.scale(c, Resource.CPU, 1 + sign * ERROR_AT_CPUS);
        change.scale(c, Resource.NETWORK, 1 + sign * ERROR_AT_CPUS);
        change.scale(c, Resource.DISK, 1 + sign * ERROR_AT_DISKS);
        near = true;
      }
    }
    near &= Bottleneck.among(state.utilizations()).utilization() > NEAR_SATURATION;
    return near ? Optional.of(change.responses()) : Optional.empty();
  }

  /**
   * Returns the mean number of requests at a server over the last of a few cycles. With x of them
   * there, the server is taken to be as busy as in a steady state with that many: x / (1 + x).
   */
  private static double meanPresent(Cycle cycle, double meanRate, double capacity) {
    double rate = meanRate / cycle.meanFactor();
    double present = meanRate / (capacity - meanRate);
    double area = 0;
    for (int round = 0; round < CYCLES_FOLLOWED; round++) {
      area = 0;
      double nanos = 0;
      for (Cycle.CyclePart part : cycle.parts()) {
        double stepNanos = (part.endNanos() - nanos) / STEPS_IN_PART;
        double step = Time.seconds(stepNanos);
        for (int i = 0; i < STEPS_IN_PART; i++) {
          nanos += stepNanos;
          double offered = present + step * rate * part.factor() * cycle.waveAt(nanos);
          // The step is implicit, so that it may be far longer than a service time.
          double spare = 1 + step * capacity - offered;
          present = (Math.sqrt(spare * spare + 4 * offered) - spare) / 2;
          area += present * step;
        }
      }
    }
    return area / Time.seconds(cycle.periodNanos());
  }

  /** Lindley's recursion: each request waits for what is left of the work before it. */
  private double meanWait(ReplayedRequests replay, double secondsEach) {
    int count = state.platform().replayed(replay);
    double freeAt = 0;
    double waited = 0;
    for (int request = 0; request < count; request++) {
      double arrival = Time.seconds((double) replay.arrivalNanos(request));
      waited += Math.max(0, freeAt - arrival);
      freeAt = Math.max(freeAt, arrival) + secondsEach * replay.scale(request);
    }
    return waited / count;
  }
}
