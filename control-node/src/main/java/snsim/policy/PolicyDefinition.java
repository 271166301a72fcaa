package snsim.policy;

import java.util.List;
import java.util.function.Function;

/**
 * A policy as users see it, and the way to make one.
 *
 * @param kind the interface that it implements, such as {@code JoinPolicy.class}
 * @param name what scenarios call it: lower-case letters, digits and hyphens
 * @param rule what it does, in a sentence or two
 * @param settings what it reads from {@code control.settings.NAME}
 * @param factory makes a fresh instance for each run, and again when a shift changes its settings
 * @param <P> the kind
 */
public record PolicyDefinition<P extends Policy>(
    Class<P> kind,
    String name,
    String rule,
    List<Setting<?>> settings,
    Function<Settings, P> factory) {

  /** Checks the kind and the name. */
  public PolicyDefinition {
    if (!List.of(Policy.class.getPermittedSubclasses()).contains(kind)) {
      throw new IllegalArgumentException(kind.getName() + " is not one of the kinds of policy");
    }
    Setting.checkName(name);
    settings = List.copyOf(settings);
  }

  /** Defines a policy that reads the given settings, if any. */
  public static <P extends Policy> PolicyDefinition<P> of(
      Class<P> kind,
      String name,
      String rule,
      Function<Settings, P> factory,
      Setting<?>... settings) {
    return new PolicyDefinition<>(kind, name, rule, List.of(settings), factory);
  }
}
