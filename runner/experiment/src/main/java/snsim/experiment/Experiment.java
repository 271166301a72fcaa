package snsim.experiment;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import snsim.control.registry.Policies;
import snsim.experiment.RunQueue.QueuedRun;
import snsim.experiment.StandAloneScenarios.NeededTime;
import snsim.experiment.results.Parameter;
import snsim.experiment.results.PointResult;
import snsim.experiment.results.Summary;
import snsim.experiment.run.RunExecutor;
import snsim.experiment.run.RunRequest;
import snsim.kernel.engine.SimulationFailure;
import snsim.node.trace.TraceFilter;
import snsim.workload.reader.Study;
import snsim.workload.reader.SweepPoint;
import snsim.workload.scenario.Scenario;

/** Runs every point and replication of a study. The summary does not depend on the executor. */
public final class Experiment {
  private final Study study;
  private final Policies policies;
  private final StudyProgress progress;
  private final RunQueue queue;
  private final TraceReplays replays;

  /** Stand-alone runs by their scenario's text, which many points of a sweep have in common. */
  private final Map<String, QueuedRun> standAloneRuns = new LinkedHashMap<>();

  /** Prepares a study, whose finished runs go to the store and are not repeated. */
  public Experiment(Study study, RunExecutor executor, RunStore store) {
    this(study, executor, store, new StudyProgress());
  }

  private Experiment(Study study, RunExecutor executor, RunStore store, StudyProgress progress) {
    this.study = study;
    this.policies = executor.policies();
    this.progress = progress;
    this.queue = new RunQueue(executor, store, progress);
    this.replays = new TraceReplays(study, store);
    progress.expect(replications(study));
  }

  /** Returns how many runs a study needs at most. */
  public static int runs(Study study, Policies policies) {
    return replications(study)
        + study.points().stream()
            .mapToInt(point -> new StandAloneScenarios(point, policies).needed().size())
            .sum();
  }

  /** Returns the text of every run that measures a class alone. */
  public static Set<String> standAloneScenarios(Study study, Policies policies) {
    return study.points().stream()
        .map(point -> new StandAloneScenarios(point, policies))
        .flatMap(alone -> alone.needed().stream().map(NeededTime::text))
        .collect(Collectors.toSet());
  }

  /** Returns the progress, which any thread may read while the study runs. */
  public StudyProgress progress() {
    return progress;
  }

  /**
   * Runs the study, once. A point whose run fails is marked as failed, and the others go on.
   *
   * @throws UncheckedIOException if a finished run cannot be saved
   * @throws CancellationException if the calling thread is interrupted
   */
  public StudyOutcome run() {
    return run(TraceFilter.NOTHING);
  }

  /** Runs the study with its points traced. The runs that measure a class alone are not. */
  public StudyOutcome run(TraceFilter trace) {
    return start(trace).get();
  }

  /** Runs several studies from one queue, so that no core idles between them. */
  public static List<StudyOutcome> runAll(
      List<Study> studies, RunExecutor executor, RunStore store, StudyProgress progress) {
    List<Experiment> experiments =
        studies.stream().map(study -> new Experiment(study, executor, store, progress)).toList();
    List<Supplier<StudyOutcome>> started =
        experiments.stream().map(each -> each.start(TraceFilter.NOTHING)).toList();
    return started.stream().map(Supplier::get).toList();
  }

  /** Queues the runs, and returns what waits for them. */
  private Supplier<StudyOutcome> start(TraceFilter trace) {
    study.points().forEach(this::queueStandAlone);
    List<Supplier<MeasuredPoint>> pending =
        IntStream.range(0, study.points().size())
            .mapToObj(index -> queuePoint(index, trace))
            .toList();
    return () -> outcomeOf(pending.stream().map(Supplier::get).toList());
  }

  private StudyOutcome outcomeOf(List<MeasuredPoint> points) {

    List<PointResult> results = points.stream().map(MeasuredPoint::result).toList();
    Rankings rankings = new Rankings(points);
    Summary summary =
        new Summary(study.name(), results, rankings.comparisons(), rankings.bySettling());
    return new StudyOutcome(summary, points, queue.execution(), replays.runs());
  }

  private static int replications(Study study) {
    return study.points().stream().mapToInt(point -> point.scenario().run().replications()).sum();
  }

  private void queueStandAlone(SweepPoint point) {
    for (NeededTime time : new StandAloneScenarios(point, policies).needed()) {
      standAloneRuns.computeIfAbsent(time.text(), this::queueExtra);
    }
  }

  private QueuedRun queueExtra(String scenario) {
    progress.expect(1);
    return queue.add(new RunRequest(scenario, List.of(), 0));
  }

  private Supplier<MeasuredPoint> queuePoint(int index, TraceFilter trace) {
    SweepPoint given = study.points().get(index);
    List<Parameter> parameters = Parameter.listOf(given.parameters());
    StandAloneScenarios alone = new StandAloneScenarios(given, policies);
    SweepPoint point;
    try {
      point =
          alone.withTimes(
              time -> time.measuredNanos(requireNonNull(standAloneRuns.get(time.text())).await()));
    } catch (SimulationFailure e) {
      return () ->
          MeasuredPoint.failed(parameters, "while measuring a class alone: " + e.getMessage());
    }
    Queue<QueuedRun> runs = new ArrayDeque<>();
    for (int replication = 0; replication < point.scenario().run().replications(); replication++) {
      RunRequest request =
          new RunRequest(point.text(), replays.filesOf(point.scenario()), replication, trace);
      QueuedRun run = queue.add(request);
      runs.add(() -> replays.note(index, request, run.await()));
    }
    return () -> gather(parameters, point.scenario(), runs);
  }

  /** Takes each run off the queue as it comes, so that its result can be freed. */
  private static MeasuredPoint gather(
      List<Parameter> parameters, Scenario scenario, Queue<QueuedRun> runs) {
    PointEstimator estimator = new PointEstimator(scenario);
    try {
      while (!runs.isEmpty()) {
        estimator.add(runs.remove().await());
      }
    } catch (SimulationFailure e) {
      runs.clear();
      return MeasuredPoint.failed(parameters, String.valueOf(e.getMessage()));
    }
    return estimator.estimate(parameters);
  }
}
