package snsim.policy;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * A policy as users see it, and the way to make one.
 *
 * @param kind the interface that the policy implements, such as {@code JoinPolicy.class}
 * @param name what scenarios call the policy: lower-case letters, digits and hyphens
 * @param rule what it does, in a sentence or two
 * @param settings what it reads from {@code control.settings.NAME}
 * @param factory makes a fresh instance for each run, and again when a shift changes its settings
 * @param traits what it needs from the simulator, and what it promises
 * @param <P> the kind
 */
public record PolicyDefinition<P extends Policy>(
    Class<P> kind,
    String name,
    String rule,
    List<Setting<?>> settings,
    Function<Settings, P> factory,
    List<PolicyTrait> traits) {

  /** Checks the kind, the name and the traits. */
  public PolicyDefinition {
    if (!List.of(Policy.class.getPermittedSubclasses()).contains(kind)) {
      throw new IllegalArgumentException(kind.getName() + " is not one of the kinds of policy");
    }
    Setting.checkName(name);
    settings = List.copyOf(settings);
    traits = traits.stream().distinct().sorted().toList();
    for (PolicyTrait trait : traits) {
      if (trait.kind() != kind) {
        throw new IllegalArgumentException(
            name + " cannot declare " + trait + ", which is for " + trait.kind().getName());
      }
    }
  }

  /** Defines a policy without traits. */
  public PolicyDefinition(
      Class<P> kind,
      String name,
      String rule,
      List<Setting<?>> settings,
      Function<Settings, P> factory) {
    this(kind, name, rule, settings, factory, List.of());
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

  /** Returns this definition with one more trait. */
  public PolicyDefinition<P> declaring(PolicyTrait trait) {
    List<PolicyTrait> more = Stream.concat(traits.stream(), Stream.of(trait)).toList();
    return new PolicyDefinition<>(kind, name, rule, settings, factory, more);
  }
}
