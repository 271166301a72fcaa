package snsim.experiment;

import java.util.Optional;
import snsim.experiment.run.RunRequest;
import snsim.experiment.run.RunResult;

/** Keeps finished runs, so that a study that was cut short can go on where it stopped. */
public interface RunStore {
  /** The store that keeps nothing. */
  RunStore NONE =
      new RunStore() {
        @Override
        public boolean has(RunRequest request) {
          return false;
        }

        @Override
        public Optional<RunResult> load(RunRequest request) {
          return Optional.empty();
        }

        @Override
        public void save(RunRequest request, RunResult result) {}
      };

  /** Returns whether a result was saved for the request. */
  boolean has(RunRequest request);

  /** Returns the saved result, unless it is missing or damaged. */
  Optional<RunResult> load(RunRequest request);

  /**
   * Saves a result, whole or not at all. Any thread may call it.
   *
   * @throws java.io.UncheckedIOException if it cannot be written
   */
  void save(RunRequest request, RunResult result);
}
