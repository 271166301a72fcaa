package snsim.cluster.member;

import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;

/** What a worker does for one run. */
public interface RunService extends AutoCloseable {
  /**
   * Starts on a request, and returns at once.
   *
   * @param notices takes news for the caller, from any thread
   */
  CompletableFuture<?> serve(Object request, Consumer<Object> notices);

  /** Abandons all work. */
  @Override
  void close();
}
