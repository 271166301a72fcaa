package snsim.cli.command;

import java.io.PrintWriter;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** A command, with its standard output and error, which tests can replace. */
abstract class BaseCommand {
  @Spec private @Nullable CommandSpec spec;

  CommandLine commandLine() {
    return Objects.requireNonNull(spec).commandLine();
  }

  /** Returns where results go. */
  PrintWriter stdout() {
    return commandLine().getOut();
  }

  /** Returns where progress, warnings and errors go. */
  PrintWriter stderr() {
    return commandLine().getErr();
  }

  void warn(String warning) {
    stderr().println("warning: " + warning);
  }
}
