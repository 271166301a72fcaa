package snsim.cli.compatibility;

import java.util.stream.Stream;
import picocli.CommandLine.Model.CommandSpec;
import snsim.cli.Main;
import snsim.control.registry.Policies;
import snsim.control.registry.PolicyKind;
import snsim.policy.PolicyDefinition;
import snsim.workload.hocon.BundledFiles;
import snsim.workload.setting.KeyDeclaration;
import snsim.workload.setting.ScenarioKey;

/** What a user can type, as one entry for each word. */
final class Vocabulary {
  private Vocabulary() {}

  static Stream<String> commands() {
    return command(Main.commandLine("").getCommandSpec());
  }

  static Stream<String> keys() {
    return ScenarioKeys.all().entrySet().stream()
        .flatMap(each -> key("key " + each.getKey(), each.getValue()));
  }

  static Stream<String> policies() {
    return Policies.builtIn().all().flatMap(Vocabulary::policy);
  }

  static Stream<String> bundledFiles() {
    return Stream.of("examples", "hardware")
        .flatMap(folder -> BundledFiles.names(folder).stream().map(name -> folder + " " + name));
  }

  private static Stream<String> command(CommandSpec command) {
    String name = command.qualifiedName();
    Stream<String> options =
        command.options().stream()
            .filter(option -> !option.hidden() && !option.usageHelp() && !option.versionHelp())
            .flatMap(
                option ->
                    Stream.of(option.names())
                        .map(
                            flag ->
                                name + " " + flag + (option.arity().min() > 0 ? " VALUE" : "")));
    Stream<String> parameters =
        command.positionalParameters().stream()
            .map(each -> name + " takes " + each.arity() + " at " + each.index());
    Stream<String> below =
        command.subcommands().values().stream().flatMap(each -> command(each.getCommandSpec()));
    return Stream.of(Stream.of(name), options, parameters, below).flatMap(entries -> entries);
  }

  /** A default counts, since a saved scenario that leaves the key out relies on it. */
  private static Stream<String> key(String name, ScenarioKeys.Key key) {
    ScenarioKey setting = key.declared().setting();
    Stream.Builder<String> entries = Stream.builder();
    entries.add(setting.byDefault().isEmpty() ? name : name + " = " + setting.byDefault());
    if (key.shifts()) {
      entries.add(name + " shifts");
    }
    Stream<String> words =
        key.type().isEnum()
            ? KeyDeclaration.wordsOf(key.type()).stream()
            : Stream.of(setting.words());
    words.forEach(word -> entries.add(name + " takes " + word));
    return entries.build();
  }

  private static Stream<String> policy(PolicyDefinition<?> policy) {
    String name = "policy " + PolicyKind.of(policy.kind()).word() + " " + policy.name();
    return Stream.concat(
        Stream.of(name), policy.settings().stream().map(setting -> name + " " + setting.name()));
  }
}
