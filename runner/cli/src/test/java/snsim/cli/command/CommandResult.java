package snsim.cli.command;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.stream.Stream;
import snsim.cli.Main;

/** What a command printed, and its exit code. */
public record CommandResult(int exitCode, String out, String err) {
  /** Runs a command in this JVM. Each argument's text is passed. */
  public static CommandResult of(Object... arguments) {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    int exitCode =
        Main.execute(
            new PrintWriter(out),
            new PrintWriter(err),
            Stream.of(arguments).map(String::valueOf).toArray(String[]::new));
    return new CommandResult(exitCode, out.toString(), err.toString());
  }
}
