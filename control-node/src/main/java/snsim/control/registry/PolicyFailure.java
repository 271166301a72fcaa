package snsim.control.registry;

import org.jspecify.annotations.Nullable;

/**
 * A policy threw, or gave an impossible answer. The message has its name, its view and the time.
 */
public final class PolicyFailure extends RuntimeException {
  private static final long serialVersionUID = 1;

  PolicyFailure(String message, @Nullable Throwable cause) {
    super(message, cause);
  }
}
