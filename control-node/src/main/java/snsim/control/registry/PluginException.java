package snsim.control.registry;

import org.jspecify.annotations.Nullable;

/** A plug-in cannot be loaded. This is bad input, and the message is complete. */
public final class PluginException extends RuntimeException {
  private static final long serialVersionUID = 1;

  PluginException(String message, @Nullable Throwable cause) {
    super(message, cause);
  }
}
