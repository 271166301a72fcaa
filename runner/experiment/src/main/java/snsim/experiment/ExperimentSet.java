package snsim.experiment;

import java.util.List;
import java.util.function.Supplier;
import snsim.experiment.run.RunExecutor;
import snsim.workload.reader.Study;

/** Several experiments whose runs share one queue, so that no core idles between them. */
public final class ExperimentSet {
  private final StudyProgress progress = new StudyProgress();
  private final List<Experiment> experiments;

  /** Prepares the studies, whose finished runs go to the store and are not repeated. */
  public ExperimentSet(List<Study> studies, RunExecutor executor, RunStore store) {
    experiments =
        studies.stream().map(study -> new Experiment(study, executor, store, progress)).toList();
  }

  /** Returns the progress of all together. */
  public StudyProgress progress() {
    return progress;
  }

  /** Runs each as {@link Experiment#run} does, and returns the outcomes in the studies' order. */
  public List<StudyOutcome> run() {
    List<Supplier<StudyOutcome>> started = experiments.stream().map(Experiment::start).toList();
    return started.stream().map(Supplier::get).toList();
  }
}
