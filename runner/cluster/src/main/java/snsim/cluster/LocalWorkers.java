package snsim.cluster;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import snsim.cluster.member.ClusterListener;
import snsim.kernel.engine.SimulationFailure;

/**
 * Worker JVMs that a run starts on its own machine. They get the run's Java, JVM flags and class
 * path.
 */
final class LocalWorkers implements AutoCloseable {
  /** Agents, debuggers and recorders hold a port or a file, which a child cannot share. */
  private static final Pattern NOT_INHERITED =
      Pattern.compile("agent|Xrun|jmxremote|ArchiveClassesAtExit|FlightRecord");

  /** With this property, the launcher names a flag that suits only a JVM that does not simulate. */
  private static final String OWN_FLAG = "-Dsnsim.not-for-workers=";

  private final List<Process> processes = new ArrayList<>();

  /** Starts a worker with the given arguments, and reports its end to the run. */
  @SuppressWarnings("FutureReturnValueIgnored")
  void start(List<String> arguments, ClusterListener run) {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(inherited(ManagementFactory.getRuntimeMXBean().getInputArguments()));
    command.addAll(
        List.of("-cp", System.getProperty("java.class.path"), LocalWorkerMain.class.getName()));
    command.addAll(arguments);
    ProcessBuilder builder =
        new ProcessBuilder(command)
            .redirectOutput(ProcessBuilder.Redirect.DISCARD)
            .redirectError(ProcessBuilder.Redirect.INHERIT);
    // The flags in these variables are already among the flags above.
    builder.environment().keySet().removeAll(List.of("JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS"));
    try {
      Process process = builder.start();
      processes.add(process);
      process.onExit().thenRun(() -> run.exited(process.pid(), process.exitValue()));
    } catch (IOException e) {
      throw new SimulationFailure("cannot start a local worker: " + e.getMessage(), e);
    }
  }

  /** Returns those of the run's JVM flags that its workers get too. */
  static List<String> inherited(List<String> flags) {
    List<String> kept = new ArrayList<>(flags);
    for (String flag : flags) {
      if (flag.startsWith(OWN_FLAG)) {
        kept.remove(flag);
        kept.remove(flag.substring(OWN_FLAG.length())); // Once: the user may have given it too.
      } else if (NOT_INHERITED.matcher(flag).find()) {
        kept.remove(flag);
      }
    }
    return kept;
  }

  /** Ends the workers, which hold nothing worth saving, and waits until they are gone. */
  @Override
  public void close() {
    processes.forEach(Process::destroyForcibly);
    processes.forEach(process -> process.onExit().join());
  }
}
