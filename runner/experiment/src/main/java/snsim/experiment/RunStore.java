package snsim.experiment;

import java.util.Optional;
import snsim.experiment.run.RunRequest;
import snsim.experiment.run.RunResult;

/** Keeps finished runs, so that a study that was cut short can go on where it stopped. */
public interface RunStore {
  /** The store that keeps nothing. */
  RunStore NONE = new RunStore() {};

  /** Returns whether a result was saved for the request. */
  default boolean has(RunRequest request) {
    return false;
  }

  /** Returns the saved result, unless it is missing or damaged. */
  default Optional<RunResult> load(RunRequest request) {
    return Optional.empty();
  }

  /**
   * Saves a result, whole or not at all. Any thread may call it.
   *
   * @throws java.io.UncheckedIOException if it cannot be written
   */
  default void save(RunRequest request, RunResult result) {}
}
