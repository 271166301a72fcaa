package snsim.experiment;

import java.util.Optional;
import java.util.function.BooleanSupplier;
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

  /** Returns this store, except that it saves nothing once a condition holds. */
  default RunStore savingUntil(BooleanSupplier condition) {
    RunStore store = this;
    return new RunStore() {
      @Override
      public boolean has(RunRequest request) {
        return store.has(request);
      }

      @Override
      public Optional<RunResult> load(RunRequest request) {
        return store.load(request);
      }

      @Override
      public void save(RunRequest request, RunResult result) {
        if (!condition.getAsBoolean()) {
          store.save(request, result);
        }
      }
    };
  }
}
