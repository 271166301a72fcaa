package snsim.control.registry;

import org.jspecify.annotations.Nullable;

/** A policy threw, or gave an impossible answer. The message names it, what it saw and when. */
public final class PolicyFailure extends RuntimeException {
  private static final long serialVersionUID = 1;

  PolicyFailure(String message, @Nullable Throwable cause) {
    super(message, cause);
  }
}
