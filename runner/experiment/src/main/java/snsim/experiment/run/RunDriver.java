package snsim.experiment.run;

import java.util.List;
import snsim.experiment.diagnosis.InFlightRequest;
import snsim.kernel.Time;
import snsim.kernel.engine.RunReading;

/** Carries one run from time 0 to its end, in steps short enough to watch and to interrupt. */
public final class RunDriver {
  private static final double STEP_WALL_NANOS = 100e6;
  private static final double MOST_STEP_GROWTH = 8;

  /** A reading from workers takes milliseconds, so a step then lasts as long as this many. */
  private static final double READS_PER_STEP = 30;

  private static final double LONGEST_STEP_WALL_NANOS = 2e9;

  private final Simulation simulation;
  private final RunWatcher watcher;
  private final Measurement measurement;
  private final RequestRecorder requests;
  private final RunWatcher.PausedRun view = new DrivenRun();
  private RunPlan plan;
  private RunReading reading;
  private long stepNanos = Time.MILLISECOND;
  private long stepLimit = Time.NEVER;

  private RunDriver(RunPlan plan, Simulation simulation, RunWatcher watcher) {
    this.plan = plan;
    this.simulation = simulation;
    this.watcher = watcher;
    this.requests = new RequestRecorder(plan);
    this.measurement =
        new Measurement(
            plan.scenario(), plan.request().replication(), requests.byClass(), simulation::ask);
    this.reading = simulation.read();
  }

  /**
   * Runs a plan on the calling thread.
   *
   * @throws snsim.kernel.engine.SimulationFailure if the run cannot go on
   * @throws java.util.concurrent.CancellationException if the thread is interrupted
   */
  public static RunResult run(RunPlan plan, SimulationFactory simulations, RunWatcher watcher) {
    try (Simulation simulation = simulations.start(plan)) {
      return new RunDriver(plan, simulation, watcher).drive();
    }
  }

  private RunResult drive() {
    long start = System.nanoTime();
    measure();
    while (!measurement.ended()) {
      step();
      measure();
    }
    return measurement.result(
        requests.times(plan), Telemetry.of(reading, System.nanoTime() - start));
  }

  private void measure() {
    long now = reading.timeNanos();

    long shift = plan.point().firstChangeFrom(now);
    requests.take(reading);
    measurement.expectClassesOf(plan.point().lastScenario());
    measurement.take(reading, shift != Time.NEVER || !plan.request().files().isEmpty());
    if (now >= plan.stopNanos() && !measurement.ended()) {
      measurement.stop(reading);
    }
    if (shift == now && !measurement.followingUp()) {
      measurement.changed(plan.point().phaseAt(now), plan.point().scenarioAt(now).machine());
      simulation.shift(plan);
    }
    stepLimit = Time.NEVER;
    watcher.between(view);
  }

  private void step() {
    long now = reading.timeNanos();
    long due =
        Math.min(
            measurement.nextNanos(),
            Math.min(plan.point().firstChangeFrom(now + 1), plan.stopNanos()));
    long goal = Math.min(due, Math.min(stepLimit, now + stepNanos));
    long start = System.nanoTime();
    Simulation.StepReading step = simulation.advanceAndRead(goal);
    reading = step.reading();
    double reads = READS_PER_STEP * (System.nanoTime() - start - step.advanceWallNanos());
    double wall = Math.min(LONGEST_STEP_WALL_NANOS, Math.max(STEP_WALL_NANOS, reads));
    stepNanos = nextStep((goal - now) * wall / Math.max(1, step.advanceWallNanos()), goal - now);
  }

  /**
   * Returns the length of the next step, near the one that would fit the wall time. A step shorter
   * than the network latency would only add readings.
   */
  private long nextStep(double fitting, long lastNanos) {
    long most = Math.max(stepNanos, (long) (MOST_STEP_GROWTH * lastNanos));
    long window = plan.scenario().machine().network().latencyNanos();
    return Math.min(Time.LIMIT, Math.max(window, Math.min((long) fitting, most)));
  }

  private final class DrivenRun implements RunWatcher.PausedRun {
    @Override
    public RunPlan plan() {
      return plan;
    }

    @Override
    public RunReading reading() {
      return reading;
    }

    @Override
    public List<InFlightRequest> inFlight(int most) {
      return measurement.inquiry().oldest(most);
    }

    @Override
    public List<WorkerLoad> workers() {
      return simulation.workers();
    }

    @Override
    public RunProgress progress() {
      long end = ended() ? reading.timeNanos() : Math.min(measurement.endNanos(), plan.stopNanos());
      return new RunProgress(reading.timeNanos(), end, reading.events());
    }

    @Override
    public boolean followingUp() {
      return measurement.followingUp();
    }

    @Override
    public boolean ended() {
      return measurement.ended();
    }

    @Override
    public void limitStep(long timeNanos) {
      stepLimit = Math.min(stepLimit, Math.max(timeNanos, reading.timeNanos() + 1));
    }

    @Override
    public void amend(RunPlan amended) {
      plan = amended;
    }
  }
}
