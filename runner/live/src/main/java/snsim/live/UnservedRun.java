package snsim.live;

import java.util.Set;
import java.util.concurrent.atomic.AtomicBoolean;
import snsim.control.registry.Policies;
import snsim.experiment.Experiment;
import snsim.experiment.run.RunWatcher;
import snsim.workload.reader.Study;

/** A single run without a server. It can be stopped just as a served one, and nothing else. */
public final class UnservedRun implements SingleRun, RunWatcher {
  private final LiveScenario script;
  private final Set<String> standAlone;
  private final AtomicBoolean stopWanted = new AtomicBoolean();
  private volatile boolean started;

  /** Prepares to watch a study of one run. */
  public UnservedRun(Study study, Policies policies) {
    script = new LiveScenario(study, policies);
    standAlone = Experiment.standAloneScenarios(study, policies);
  }

  @Override
  public Study study() {
    return script.study();
  }

  @Override
  public boolean requestStop() {
    stopWanted.set(true);
    return started;
  }

  @Override
  public void between(PausedRun run) {
    if (!standAlone.contains(run.plan().request().scenario())) {
      started = true;
      if (stopWanted.getAndSet(false)) {
        script.stop(run, study -> {});
      }
    }
  }
}
