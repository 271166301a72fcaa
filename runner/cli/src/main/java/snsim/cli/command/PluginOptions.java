package snsim.cli.command;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import snsim.control.registry.Policies;

/** The option that adds the user's own policies. */
final class PluginOptions {
  @Option(
      names = "--plugins",
      paramLabel = "JAR",
      description = "A jar with your own policies. Repeatable.")
  private List<Path> jars = new ArrayList<>();

  private @Nullable Policies policies;

  /** Returns the jars as given. */
  List<Path> jars() {
    return List.copyOf(jars);
  }

  /** Returns the built-in policies and those of the jars. */
  Policies policies() {
    if (policies == null) {
      policies = Policies.load(jars);
    }
    return policies;
  }
}
