package snsim.live;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import snsim.control.registry.Policies;
import snsim.experiment.Replanner;
import snsim.experiment.run.RunPlan;
import snsim.experiment.run.RunWatcher;
import snsim.kernel.Time;
import snsim.kernel.engine.SimulationFailure;
import snsim.live.RequestBodies.ShiftOrder;
import snsim.live.http.RefusedRequest;
import snsim.workload.hocon.Key;
import snsim.workload.input.BadInputException;
import snsim.workload.reader.ScenarioDraft;
import snsim.workload.reader.Shift;
import snsim.workload.reader.Study;

/**
 * A single run's scenario, as it grows. A live shift or stop is added to the scenario for a time
 * just ahead, and the run then follows the scenario as if it had always said so. The saved scenario
 * therefore replays the run.
 */
final class LiveScenario {
  private final Policies policies;

  private volatile Study study;

  LiveScenario(Study study, Policies policies) {
    this.study = study;
    this.policies = policies;
  }

  /** Returns the study with the changes so far. Any thread may ask. */
  Study study() {
    return study;
  }

  /** Adds a shift, saves the study, and returns the shift as the run will make it. */
  Shift shift(RunWatcher.PausedRun run, ShiftOrder order, Consumer<Study> save) {
    long at = nextMoment(run);
    if (run.followingUp() || at >= run.progress().endNanos()) {
      throw new RefusedRequest(
          RefusedRequest.CONFLICT, "the run ends before a shift could take effect");
    }
    amend(run, draft -> meant(draft.setAll(order.sets()).buildAsRamp(at, order.over()), at), save);
    return run.plan().shifts().stream()
        .filter(shift -> shift.atNanos() == at)
        .findFirst()
        .orElseThrow();
  }

  /** Adds a stop, unless the run ends by then anyway, and saves the study. */
  void stop(RunWatcher.PausedRun run, Consumer<Study> save) {
    long at = nextMoment(run);
    if (at <= run.progress().endNanos()) {
      amend(run, draft -> draft.set(Key.of("run", "stop-at"), at + "ns").build(), save);
    }
  }

  /** Refuses a shift that changes nothing and draws a warning, as a mistyped name does. */
  private Study meant(Study shifted, long atNanos) {
    List<String> warnings = new ArrayList<>(shifted.warnings());
    warnings.removeAll(study.warnings());
    if (!warnings.isEmpty() && shifted.points().get(0).phaseAt(atNanos).changes().isEmpty()) {
      throw new RefusedRequest(RefusedRequest.BAD_REQUEST, String.join("\n", warnings));
    }
    return shifted;
  }

  private void amend(
      RunWatcher.PausedRun run, Function<ScenarioDraft, Study> change, Consumer<Study> save) {
    try {
      Study changed = change.apply(study.draft());
      RunPlan plan =
          new Replanner(study.points().get(0), run.plan(), policies)
              .planOf(changed.points().get(0));
      save.accept(changed);
      study = changed;
      run.amend(plan);
    } catch (BadInputException e) {
      throw new RefusedRequest(RefusedRequest.BAD_REQUEST, String.valueOf(e.getMessage()));
    } catch (SimulationFailure e) {
      throw new RefusedRequest(
          RefusedRequest.BAD_REQUEST, "while measuring a class alone: " + e.getMessage());
    }
  }

  /** Returns the next whole millisecond, which reads well in the file. */
  private static long nextMoment(RunWatcher.PausedRun run) {
    return (run.reading().timeNanos() / Time.MILLISECOND + 1) * Time.MILLISECOND;
  }
}
