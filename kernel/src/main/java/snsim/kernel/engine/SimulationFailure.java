package snsim.kernel.engine;

import org.jspecify.annotations.Nullable;

/** A run cannot go on. The message says where, when and why, and is fit to show to a user. */
public final class SimulationFailure extends RuntimeException {
  private static final long serialVersionUID = 1;

  /** Describes a failure, with the exception behind it if there is one. */
  public SimulationFailure(String message, @Nullable Throwable cause) {
    super(message, cause);
  }
}
