package snsim.runner.cluster;

import java.io.IOException;
import java.io.OutputStream;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import picocli.CommandLine;
import snsim.kernel.engine.SimulationFailure;
import snsim.runner.cluster.member.Headquarters;
import snsim.runner.exit.ExitCode;

/** Worker JVMs that a run starts on its own machine, with its own java, flags and class path. */
public final class LocalWorkers implements AutoCloseable {
  /** Agents, debuggers and recorders hold a port or a file, which a child cannot share. */
  private static final Pattern NOT_INHERITED =
      Pattern.compile("agent|Xrun|jmxremote|ArchiveClassesAtExit|FlightRecord");

  private final List<Process> processes = new ArrayList<>();

  LocalWorkers() {}

  /**
   * A child's entry point, which takes the options of {@code worker}. Its input is a pipe that the
   * parent never writes to, and that closes however the parent ends.
   */
  public static void main(String[] arguments) {
    Thread orphanWatch = new Thread(LocalWorkers::haltAtEndOfInput, "snsim-orphan-watch");
    orphanWatch.setDaemon(true);
    orphanWatch.start();
    try {
      CommandLine.populateCommand(new WorkerCommand(), arguments).serve(line -> {});
    } catch (RuntimeException e) {
      System.err.println("local worker: " + e.getMessage());
      System.exit(ExitCode.FAILED);
    }
  }

  /** Starts a worker with the given options, and reports its end to the run. */
  @SuppressWarnings("FutureReturnValueIgnored")
  void start(List<String> options, Headquarters run) {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    ManagementFactory.getRuntimeMXBean().getInputArguments().stream()
        .filter(flag -> !NOT_INHERITED.matcher(flag).find())
        .forEach(command::add);
    command.addAll(List.of("-cp", System.getProperty("java.class.path"), getClass().getName()));
    command.addAll(options);
    ProcessBuilder builder =
        new ProcessBuilder(command)
            .redirectOutput(ProcessBuilder.Redirect.DISCARD)
            .redirectError(ProcessBuilder.Redirect.INHERIT);
    // What these hold is among the flags already.
    builder.environment().keySet().removeAll(List.of("JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS"));
    try {
      Process process = builder.start();
      processes.add(process);
      process.onExit().thenRun(() -> run.exited(process.pid(), process.exitValue()));
    } catch (IOException e) {
      throw new SimulationFailure("cannot start a local worker: " + e.getMessage(), e);
    }
  }

  /** Ends the workers, which hold nothing worth saving, and waits until they are gone. */
  @Override
  public void close() {
    processes.forEach(Process::destroyForcibly);
    processes.forEach(process -> process.onExit().join());
  }

  private static void haltAtEndOfInput() {
    try {
      System.in.transferTo(OutputStream.nullOutputStream());
    } catch (IOException e) {
      System.err.println("local worker: " + e.getMessage());
    }
    Runtime.getRuntime().halt(ExitCode.DONE);
  }
}
