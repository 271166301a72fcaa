package snsim.cluster;

import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandleProxies;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import org.jspecify.annotations.Nullable;

/**
 * Takes Ctrl-C over from the JVM, until it is closed. A shutdown hook will not do: the other hooks
 * run beside it, and a second Ctrl-C goes unheard.
 *
 * <p>The JDK's only way is {@code sun.misc.Signal}. It is reached by reflection, because the
 * compiler's warning about it cannot be turned off. Where it is missing or refuses, as under {@code
 * -Xrs}, Ctrl-C ends the JVM as usual.
 */
public final class CtrlC implements AutoCloseable {
  private static final String SIGNAL = "sun.misc.Signal";
  private static final String HANDLER = "sun.misc.SignalHandler";

  private final @Nullable Object previous;

  private CtrlC(@Nullable Object previous) {
    this.previous = previous;
  }

  /** Has each Ctrl-C run an action on a new thread. */
  public static CtrlC runs(Runnable action) {
    try {
      MethodHandle run =
          MethodHandles.publicLookup()
              .findVirtual(Runnable.class, "run", MethodType.methodType(void.class))
              .bindTo(action);
      Object handler =
          MethodHandleProxies.asInterfaceInstance(
              Class.forName(HANDLER), MethodHandles.dropArguments(run, 0, Object.class));
      return new CtrlC(install(handler));
    } catch (ReflectiveOperationException unavailable) {
      return new CtrlC(null);
    }
  }

  @Override
  public void close() {
    try {
      if (previous != null) {
        install(previous);
      }
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException("cannot give Ctrl-C back to the JVM", e);
    }
  }

  /** Returns the handler that was there before. */
  private static Object install(Object handler) throws ReflectiveOperationException {
    Class<?> signal = Class.forName(SIGNAL);
    return signal
        .getMethod("handle", signal, Class.forName(HANDLER))
        .invoke(null, signal.getConstructor(String.class).newInstance("INT"), handler);
  }
}
