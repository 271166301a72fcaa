package snsim.cli.command;

import java.io.PrintWriter;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** A command's standard output and error, which tests can replace. */
@CommandLine.Command
final class CommandStreams {
  @Spec(Spec.Target.MIXEE)
  private @Nullable CommandSpec command;

  /** Returns where results go. */
  PrintWriter out() {
    return Objects.requireNonNull(command).commandLine().getOut();
  }

  /** Returns where progress, warnings and errors go. */
  PrintWriter err() {
    return Objects.requireNonNull(command).commandLine().getErr();
  }
}
