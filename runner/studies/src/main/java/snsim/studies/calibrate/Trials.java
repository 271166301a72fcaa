package snsim.studies.calibrate;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import snsim.experiment.Experiment;
import snsim.experiment.RunStore;
import snsim.experiment.results.Parameter;
import snsim.experiment.results.PointResult;
import snsim.experiment.run.RunExecutor;
import snsim.kernel.Time;
import snsim.workload.reader.Study;
import snsim.workload.reader.SweepPoint;
import snsim.workload.trace.TraceLibrary;

/** Simulates a study's measured points, once for each set of values. */
final class Trials {
  /** The outcome of one set of values, with what the runs warned of. */
  record Trial(List<Residual> residuals, List<String> warnings) {}

  private final Function<List<String>, Study> reader;
  private final TraceLibrary traces;
  private final RunExecutor executor;
  private final TrialWatcher watcher;
  private final Map<List<String>, Trial> done = new HashMap<>();

  Trials(
      Function<List<String>, Study> reader,
      TraceLibrary traces,
      RunExecutor executor,
      TrialWatcher watcher) {
    this.reader = reader;
    this.traces = traces;
    this.executor = executor;
    this.watcher = watcher;
  }

  /** Returns how many of a point's classes have a measured time. */
  static long measurements(SweepPoint point) {
    return point.scenario().classes().stream()
        .filter(each -> each.measuredTimeNanos() != null)
        .count();
  }

  /** Returns the outcome with the given {@code KEY=VALUE} overrides. */
  Trial with(List<String> sets) {
    return done.computeIfAbsent(sets, this::simulate);
  }

  private Trial simulate(List<String> sets) {
    Study whole = reader.apply(sets);
    List<SweepPoint> points =
        whole.points().stream().filter(each -> measurements(each) > 0).toList();
    Study measured = new Study(whole.name(), whole.text(), points, List.of(), traces);
    List<PointResult> results =
        watcher.run(new Experiment(measured, executor, RunStore.NONE)).points();
    Trial trial = new Trial(new ArrayList<>(), new ArrayList<>());
    for (int i = 0; i < points.size(); i++) {
      compare(points.get(i), results.get(i), trial);
    }
    if (!sets.isEmpty()) {
      watcher.tried(done.size() + 1, sets, trial.residuals());
    }
    return trial;
  }

  private static void compare(SweepPoint point, PointResult result, Trial trial) {
    String label = Parameter.label(result.parameters());
    for (String name : point.scenario().classNames()) {
      Long nanos = point.scenario().workloadClass(name).measuredTimeNanos();
      if (nanos != null) {
        Double simulated =
            result
                .measured()
                .workloadClass(name)
                .map(each -> each.responseTime().mean())
                .filter(Double::isFinite)
                .orElse(null);
        trial.residuals().add(new Residual(label, name, Time.seconds((double) nanos), simulated));
      }
    }
    result
        .warnings()
        .forEach(text -> trial.warnings().add(label.isEmpty() ? text : label + ": " + text));
  }
}
