package snsim.control.registry;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import snsim.policy.JoinPolicy;
import snsim.policy.Plugin;
import snsim.policy.Policy;
import snsim.policy.PolicyDefinition;
import snsim.policy.PolicyTrait;
import snsim.workload.input.BadInputException;
import snsim.workload.reader.ScenarioReader;
import snsim.workload.scenario.Scenario;

/** Every policy on offer, built in or from the user's jars. Immutable, so runs may share it. */
public final class Policies {
  private final Map<PolicyKind, SortedMap<String, PolicyDefinition<?>>> byKind =
      new EnumMap<>(PolicyKind.class);
  private final String digest;

  private Policies(List<PolicyDefinition<?>> definitions, String digest) {
    this.digest = digest;
    for (PolicyKind kind : PolicyKind.values()) {
      byKind.put(kind, new TreeMap<>());
    }
    for (PolicyDefinition<?> definition : definitions) {
      PolicyKind kind = PolicyKind.of(definition.kind());
      if (named(kind).put(definition.name(), definition) != null) {
        throw new IllegalArgumentException(
            "there is already a " + kind.word() + " policy named '" + definition.name() + "'");
      }
    }
  }

  /** Finds the policies on the class path. */
  public static Policies builtIn() {
    return load(List.of());
  }

  /**
   * Finds the policies on the class path and in the given jars.
   *
   * @throws BadInputException if a jar cannot be read, or a plug-in is broken or takes a used name
   */
  public static Policies load(List<Path> jars) {
    PluginJars opened = PluginJars.open(jars);
    try {
      List<PolicyDefinition<?>> definitions = new ArrayList<>();
      for (Plugin plugin : ServiceLoader.load(Plugin.class, opened.loader())) {
        definitions.addAll(plugin.policies());
      }
      return new Policies(definitions, opened.digest());
    } catch (RuntimeException | ServiceConfigurationError | LinkageError e) {
      String source = jars.isEmpty() ? "the class path" : PluginJars.names(jars);
      String cause = e.getCause() == null ? "" : ", caused by " + e.getCause();
      throw new BadInputException(source + ": cannot load a plug-in: " + e + cause);
    }
  }

  /** Returns these policies and one more, which replaces any of its kind and name. */
  public Policies with(PolicyDefinition<?> added) {
    Stream<PolicyDefinition<?>> kept =
        all().filter(old -> old.kind() != added.kind() || !old.name().equals(added.name()));
    return new Policies(Stream.concat(kept, Stream.of(added)).toList(), digest);
  }

  /** Returns a hash of the jars' contents, which all JVMs of a run must share; "" without jars. */
  public String digest() {
    return digest;
  }

  /** Returns the policies of a kind, in the order of their names. */
  public List<PolicyDefinition<?>> ofKind(PolicyKind kind) {
    return List.copyOf(named(kind).values());
  }

  /** Returns all policies, by kind and then by name. */
  public Stream<PolicyDefinition<?>> all() {
    return byKind.values().stream().flatMap(named -> named.values().stream());
  }

  /**
   * Makes a fresh instance of a policy, with the scenario's settings for it.
   *
   * @throws PolicyFailure if the policy's factory throws
   */
  public <P extends Policy> ActivePolicy<P> start(
      Class<P> type, String name, Scenario scenario, long nowNanos) {
    @SuppressWarnings("unchecked") // Definitions are stored by their kind.
    PolicyDefinition<P> definition = (PolicyDefinition<P>) find(PolicyKind.of(type), name);
    return new ActivePolicy<>(definition, SettingValues.of(definition, scenario), nowNanos);
  }

  /** Whether the scenario's join policy or its admission policy declares a trait. */
  public boolean declared(Scenario scenario, PolicyTrait trait) {
    PolicyDefinition<?> chosen =
        trait.kind() == JoinPolicy.class
            ? find(PolicyKind.JOIN, scenario.control().joinPolicy())
            : find(PolicyKind.ADMISSION, scenario.control().admissionPolicy());
    return chosen.traits().contains(trait);
  }

  /** Returns a reader that checks each scenario against these policies. */
  public ScenarioReader reader() {
    return new ScenarioReader(new PolicyRules(this));
  }

  private PolicyDefinition<?> find(PolicyKind kind, String name) {
    PolicyDefinition<?> found = named(kind).get(name);
    if (found == null) {
      throw new IllegalArgumentException(
          "no %s policy is named '%s'; there are %s"
              .formatted(kind.word(), name, named(kind).keySet()));
    }
    return found;
  }

  private SortedMap<String, PolicyDefinition<?>> named(PolicyKind kind) {
    return requireNonNull(byKind.get(kind));
  }
}
