package snsim.live;

import java.nio.file.Path;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import snsim.api.files.Json;
import snsim.control.registry.Policies;
import snsim.experiment.Experiment;
import snsim.experiment.run.RunProgress;
import snsim.experiment.run.RunWatcher;
import snsim.kernel.Time;
import snsim.live.http.RefusedRequest;
import snsim.live.http.Reply;
import snsim.live.settings.SettingsJson;
import snsim.live.view.BottleneckJson;
import snsim.live.view.Snapshot;
import snsim.live.view.SnapshotRecorder;
import snsim.workload.reader.Study;
import snsim.workload.reader.SweepPoint;
import snsim.workload.scenario.ClassRoster;
import snsim.workload.scenario.RunSettings;
import snsim.workload.scenario.Scenario;

/** One run as its clients see and steer it. Any thread may call it. */
public final class LiveRun implements SingleRun {
  private final Policies policies;
  private final Path folder;
  private final LiveScenario script;
  private final SnapshotRecorder recorder;
  private final Steering steering;
  private final RequestsReader requests;
  private volatile Consumer<Study> save = study -> {};
  private volatile @Nullable RunEnding ending;

  /** How a run ended: with an error, or with its results written. */
  private record RunEnding(@Nullable String error) {}

  LiveRun(Study study, Policies policies, Path folder, double pace) {
    this.policies = policies;
    this.folder = folder;
    this.script = new LiveScenario(study, policies);
    this.recorder = new SnapshotRecorder(study.points().get(0).scenario());
    this.steering = new Steering(recorder, pace);
    this.requests = new RequestsReader(steering);
  }

  /**
   * Returns the watcher through which clients see and steer the run. The watcher ignores the extra
   * runs that measure each class alone.
   *
   * @param saveScenario called with the changed study before each change takes effect
   */
  public RunWatcher watcher(Consumer<Study> saveScenario) {
    save = saveScenario;
    Set<String> standAlone = Experiment.standAloneScenarios(study(), policies);
    return run -> {
      if (!standAlone.contains(run.plan().request().scenario())) {
        requests.between(run);
        steering.between(run);
      }
    };
  }

  @Override
  public Study study() {
    return script.study();
  }

  @Override
  @SuppressWarnings("FutureReturnValueIgnored")
  public boolean requestStop() {
    stop();
    return steering.progress().isPresent();
  }

  /**
   * Tells clients that the run is over: its results are written, or it failed with the given error.
   */
  public void finish(@Nullable String error) {
    if (ending == null) {
      ending = new RunEnding(error);
      steering.end();
    }
  }

  Json status() {
    SweepPoint point = study().points().get(0);
    RunSettings run = point.scenario().run();
    RunProgress progress = steering.progress().orElse(new RunProgress(0, run.endNanos(), 0));
    Optional<Snapshot> moving = recorder.latest().filter(each -> !steering.paused());
    RunEnding end = ending;
    return new Json()
        .put("name", study().name())
        .put("state", state(end))
        .put("error", end == null ? null : end.error)
        .put(
            "bottleneck",
            recorder.latest().map(each -> new BottleneckJson(each).sentence()).orElse(null))
        .put("time_s", Time.seconds(progress.nowNanos()))
        .put("end_s", Time.seconds(progress.endNanos()))
        .put("warmup_s", Time.seconds(run.warmupNanos()))
        .put("pace", steering.paceLimit())
        .put("events", progress.events())
        .put(
            "events_per_s",
            moving.map(Snapshot::eventsPerSecond).filter(Double::isFinite).orElse(0.0))
        .put("speed", moving.map(Snapshot::speed).filter(Double::isFinite).orElse(0.0))
        .put("stop_at_s", run.stopAtNanos() == null ? Double.NaN : Time.seconds(run.stopAtNanos()))
        .put("shifts", point.writtenShifts().stream().map(ScenarioJson::of).toList())
        .put("output", folder.toString());
  }

  Json scenario() {
    return new ScenarioJson(study(), policies).at(settingsNanos());
  }

  Json settings() {
    Scenario scenario = study().points().get(0).scenarioAt(settingsNanos());
    return new SettingsJson(ClassRoster.present(scenario), policies).json();
  }

  /** A shift made during a pause takes effect up to a millisecond later, and is shown already. */
  private long settingsNanos() {
    return steering.progress().map(RunProgress::nowNanos).orElse(0L) + Time.MILLISECOND;
  }

  Json requests() {
    return requests.read();
  }

  Snapshot snapshot() {
    return recorder
        .latest()
        .orElseThrow(
            () -> new RefusedRequest(RefusedRequest.UNAVAILABLE, "the run has not started yet"));
  }

  Reply report() {
    RunEnding end = ending;
    if (end == null || end.error != null) {
      throw new RefusedRequest(
          RefusedRequest.NOT_FOUND, "there is a report only once the run has finished");
    }
    return DashboardFiles.report(folder.resolve("report.html"));
  }

  CompletableFuture<Json> shift(RequestBodies.ShiftOrder order) {
    return steering.submit(run -> ScenarioJson.of(script.shift(run, order, save)));
  }

  CompletableFuture<Json> setPaused(boolean paused) {
    return act(run -> steering.setPaused(run, paused));
  }

  CompletableFuture<Json> setPace(double pace) {
    return act(run -> steering.setPace(run, pace));
  }

  CompletableFuture<Json> stop() {
    return act(
        run -> {
          script.stop(run, save);
          steering.setPace(run, Double.POSITIVE_INFINITY);
          steering.setPaused(run, false);
        });
  }

  private CompletableFuture<Json> act(Consumer<RunWatcher.PausedRun> action) {
    return steering.submit(
        run -> {
          action.accept(run);
          return status();
        });
  }

  private String state(@Nullable RunEnding end) {
    if (end != null) {
      return end.error == null ? "finished" : "failed";
    }
    if (steering.progress().isEmpty()) {
      return "starting";
    }
    return steering.paused() ? "paused" : "running";
  }
}
