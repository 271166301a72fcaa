package snsim.cli;

import com.typesafe.config.ConfigFactory;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.PrintWriter;
import java.nio.charset.Charset;
import java.util.List;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import snsim.cli.command.BenchCommand;
import snsim.cli.command.CalibrateCommand;
import snsim.cli.command.CheckCommand;
import snsim.cli.command.CompletionCommand;
import snsim.cli.command.ExamplesCommand;
import snsim.cli.command.ExitCode;
import snsim.cli.command.FailureHandler;
import snsim.cli.command.ImportPlanCommand;
import snsim.cli.command.InitCommand;
import snsim.cli.command.KeysCommand;
import snsim.cli.command.PoliciesCommand;
import snsim.cli.command.PredictCommand;
import snsim.cli.command.ReproduceCommand;
import snsim.cli.command.RunCommand;
import snsim.cli.command.SteerCommands;
import snsim.cli.command.WorkerCommand;
import snsim.cli.terminal.StandardOutput;
import snsim.experiment.run.ProgramVersion;

/** The {@code snsim} command. */
@Command(
    name = "snsim",
    description = "Simulates shared-nothing parallel databases.",
    mixinStandardHelpOptions = true,
    scope = CommandLine.ScopeType.INHERIT,
    sortOptions = false,
    abbreviateSynopsis = true,
    usageHelpWidth = 100)
public final class Main {
  private static final List<Class<?>> COMMANDS =
      List.of(
          RunCommand.class,
          CheckCommand.class,
          PredictCommand.class,
          InitCommand.class,
          ExamplesCommand.class,
          SteerCommands.ShiftCommand.class,
          SteerCommands.StatusCommand.class,
          SteerCommands.PauseCommand.class,
          SteerCommands.ResumeCommand.class,
          SteerCommands.StopCommand.class,
          PoliciesCommand.class,
          ImportPlanCommand.class,
          ReproduceCommand.class,
          WorkerCommand.class,
          KeysCommand.class,
          CalibrateCommand.class,
          BenchCommand.class,
          CompletionCommand.class);

  private Main() {}

  /** Runs a command, and ends the JVM with its exit code. */
  public static void main(String[] arguments) {
    if (arguments.length > 0 && arguments[0].equals("run")) {
      parseActorSettingsMeanwhile();
    }
    StandardOutput out = new StandardOutput(new FileOutputStream(FileDescriptor.out));
    PrintWriter err = new PrintWriter(System.err, true, Charset.defaultCharset());
    int exitCode = execute(new PrintWriter(out, true, Charset.defaultCharset()), err, arguments);
    if (out.failure().isPresent()) {
      err.println("error: cannot write to standard output: " + out.failure().get());
      exitCode = Math.max(exitCode, ExitCode.FAILED);
    }
    System.exit(exitCode);
  }

  /** Runs a command with the given standard output and error, and returns its exit code. */
  public static int execute(PrintWriter out, PrintWriter err, String... arguments) {
    FailureHandler failures = new FailureHandler();
    CommandLine command =
        commandLine(arguments.length == 0 ? "" : arguments[0])
            .setOut(out)
            .setErr(err)
            .setExpandAtFiles(false)
            .setParameterExceptionHandler(failures)
            .setExecutionExceptionHandler(failures);
    try {
      if (arguments.length == 0) {
        command.usage(err);
        return ExitCode.BAD_INPUT;
      }
      return command.execute(arguments);
    } catch (OutOfMemoryError e) {
      err.println("error: out of memory; give Java a larger heap, as in JAVA_OPTS=-Xmx4g");
      return ExitCode.FAILED;
    } finally {
      out.flush();
      err.flush();
    }
  }

  /**
   * Returns the command line for a first argument. Describing a command to picocli takes time, so
   * one that is named is the only one described, unless it is about all the others.
   */
  public static CommandLine commandLine(String firstArgument) {
    List<Class<?>> named =
        COMMANDS.stream()
            .filter(type -> type != CompletionCommand.class)
            .filter(type -> type.getAnnotation(Command.class).name().equals(firstArgument))
            .toList();
    CommandLine snsim = new CommandLine(new Main());
    snsim.getCommandSpec().version("snsim " + ProgramVersion.number());
    for (Class<?> type : named.isEmpty() ? COMMANDS : named) {
      snsim.addSubcommand(type);
    }
    return snsim;
  }

  /** Pekko's settings are slow to parse, and Config keeps them for the actor system to find. */
  private static void parseActorSettingsMeanwhile() {
    Thread thread =
        new Thread(
            () -> ConfigFactory.defaultReference(Main.class.getClassLoader()), "snsim-settings");
    thread.setDaemon(true);
    thread.start();
  }
}
