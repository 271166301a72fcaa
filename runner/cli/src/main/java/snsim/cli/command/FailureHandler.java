package snsim.cli.command;

import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.util.concurrent.CancellationException;
import picocli.CommandLine;
import picocli.CommandLine.ParameterException;
import snsim.control.registry.PolicyFailure;
import snsim.kernel.engine.SimulationFailure;
import snsim.workload.input.BadInputException;

/** Turns what a command throws into a message and an exit code. Only a bug shows a stack trace. */
public final class FailureHandler
    implements CommandLine.IExecutionExceptionHandler, CommandLine.IParameterExceptionHandler {
  @Override
  public int handleParseException(ParameterException mistake, String[] arguments) {
    CommandLine command = mistake.getCommandLine();
    PrintWriter err = command.getErr();
    err.println("error: " + mistake.getMessage());
    boolean suggested = CommandLine.UnmatchedArgumentException.printSuggestions(mistake, err);
    if (!suggested && !command.getSubcommands().isEmpty()) {
      err.println("Expected one of: " + String.join(", ", command.getSubcommands().keySet()) + ".");
    }
    err.println("See '" + command.getCommandSpec().qualifiedName() + " --help'.");
    return ExitCode.BAD_INPUT;
  }

  @Override
  public int handleExecutionException(
      Exception failure, CommandLine command, CommandLine.ParseResult parsed) {
    PrintWriter err = command.getErr();
    if (failure instanceof BadInputException refusal) {
      // In a list of problems, each line already begins with the file and line of a mistake.
      err.println((refusal.problems().isEmpty() ? "error: " : "") + refusal.getMessage());
      return ExitCode.BAD_INPUT;
    }
    if (failure instanceof CancellationException) {
      return ExitCode.INTERRUPTED;
    }
    if (failure instanceof SimulationFailure
        || failure instanceof PolicyFailure
        || failure instanceof UncheckedIOException) {
      err.println("error: " + failure.getMessage());
    } else {
      err.println("error: this is a bug in snsim");
      failure.printStackTrace(err);
    }
    return ExitCode.FAILED;
  }
}
