package snsim.studies.calibrate;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import snsim.experiment.Experiment;
import snsim.experiment.RunStore;
import snsim.experiment.results.ClassResult;
import snsim.experiment.results.Parameter;
import snsim.experiment.results.PointResult;
import snsim.experiment.run.RunExecutor;
import snsim.kernel.Time;
import snsim.workload.hocon.Key;
import snsim.workload.reader.ScenarioDraft;
import snsim.workload.reader.Study;
import snsim.workload.reader.SweepPoint;

/** Simulates a study's measured points, once for each set of values. */
final class Trials {
  /** The outcome of one set of values, with what the runs warned of. */
  record Trial(List<Residual> residuals, List<String> warnings) {}

  private final Study study;
  private final RunExecutor executor;
  private final TrialWatcher watcher;
  private final Map<Map<String, String>, Trial> done = new HashMap<>();

  Trials(Study study, RunExecutor executor, TrialWatcher watcher) {
    this.study = study;
    this.executor = executor;
    this.watcher = watcher;
  }

  /** Returns how many of a point's classes have a measured time. */
  static long measurements(SweepPoint point) {
    return point.lastScenario().classes().stream()
        .filter(each -> each.measuredTimeNanos() != null)
        .count();
  }

  /** Returns the study with each key of the map set to its value. */
  static Study derive(Study study, Map<String, String> values) {
    ScenarioDraft draft = study.draft();
    for (Map.Entry<String, String> each : values.entrySet()) {
      draft = draft.set(Key.parse(each.getKey()), each.getValue());
    }
    return draft.build();
  }

  /** Returns the outcome with the given values, by key. Values tried before are not run again. */
  Trial with(Map<String, String> values) {
    return done.computeIfAbsent(values, this::simulate);
  }

  private Trial simulate(Map<String, String> values) {
    Study whole = derive(study, values);
    List<SweepPoint> points =
        whole.points().stream().filter(each -> measurements(each) > 0).toList();
    Study measured = whole.narrowed(whole.name(), points);
    List<PointResult> results =
        watcher.run(new Experiment(measured, executor, RunStore.NONE)).points();
    Trial trial = new Trial(new ArrayList<>(), new ArrayList<>());
    for (int i = 0; i < points.size(); i++) {
      compare(points.get(i), results.get(i), trial);
    }
    if (!values.isEmpty()) {
      watcher.tried(done.size() + 1, values, trial.residuals());
    }
    return trial;
  }

  private static void compare(SweepPoint point, PointResult result, Trial trial) {
    String label = Parameter.label(result.parameters());
    for (String name : point.lastScenario().classNames()) {
      Long nanos = point.lastScenario().workloadClass(name).measuredTimeNanos();
      if (nanos != null) {
        Optional<ClassResult> figures = result.measured().workloadClass(name);
        Double simulated =
            figures.map(each -> each.responseTime().mean()).filter(Double::isFinite).orElse(null);
        trial.residuals().add(new Residual(label, name, Time.seconds((double) nanos), simulated));
      }
    }
    result
        .warnings()
        .forEach(text -> trial.warnings().add(label.isEmpty() ? text : label + ": " + text));
  }
}
