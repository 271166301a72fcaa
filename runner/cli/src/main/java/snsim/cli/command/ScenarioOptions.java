package snsim.cli.command;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import snsim.workload.reader.Study;

/** The arguments of every command that reads a scenario. */
final class ScenarioOptions {
  @Parameters(
      paramLabel = "FILE",
      description = "A scenario file, or the name of a bundled example.")
  private String file = "";

  @Option(
      names = "--set",
      paramLabel = "KEY=VALUE",
      description = "Sets a key, over the file's own value. Repeatable.")
  private List<String> sets = new ArrayList<>();

  @Mixin private PluginOptions plugins = new PluginOptions();

  /** Reads and checks the scenario, and prints its warnings. */
  Study read(PrintWriter err) {
    Study study = plugins.policies().reader().read(file, sets);
    study.warnings().forEach(warning -> err.println("warning: " + warning));
    err.flush();
    return study;
  }

  /** Returns the plug-ins that the scenario may name. */
  PluginOptions plugins() {
    return plugins;
  }

  /** Returns the file's name without its folder and extension. */
  String stem() {
    return String.valueOf(Path.of(file).getFileName()).replaceFirst("(?<=.)\\.[^.]*$", "");
  }
}
