package snsim.benchmarks;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Runs the programs under test, each in a process of its own, in a scratch folder. */
final class ProcessRunner implements AutoCloseable {
  private static final ObjectMapper JSON = new ObjectMapper();

  private final Path snsim;
  private final Path scratch;

  /** The processes that should be running, and the file with each one's standard error. */
  private final Map<Process, Path> running = new ConcurrentHashMap<>();

  private int files;

  ProcessRunner(Path snsim) throws IOException {
    this.snsim = snsim.toAbsolutePath();
    this.scratch = Files.createTempDirectory("snsim-benchmarks");
    // A worker waits for ever, so it must not outlive a benchmark that is killed.
    Runtime.getRuntime()
        .addShutdownHook(new Thread(() -> running.keySet().forEach(Process::destroy)));
  }

  /** Runs snsim with arguments that are separated by spaces, and returns what it printed. */
  String snsim(String arguments, String javaOptions) {
    return output(command(arguments, javaOptions));
  }

  /** Runs a scenario. */
  TimedRun run(String arguments, String javaOptions) {
    Path out = newFile("run");
    snsim("run " + arguments + " --out " + out.getFileName(), javaOptions);
    return TimedRun.of(json(read(out.resolve("execution.json"))));
  }

  /** Returns what the running programs have written to standard error. Any thread may ask. */
  String errors() {
    return running.values().stream().map(ProcessRunner::read).collect(Collectors.joining());
  }

  /** Writes a file into the folder in which the programs run. */
  void save(String name, String text) {
    try {
      Files.writeString(scratch.resolve(name), text);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Makes a cluster's keys, and returns the file's name. */
  String newKeys() {
    String name = newFile("keys").getFileName() + ".p12";
    snsim("keys " + name, "");
    return name;
  }

  /** Starts an snsim command that runs until it is given to {@link #stop}. */
  Process background(String arguments) {
    return start(command(arguments, ""), newFile("output"));
  }

  void stop(Process process) {
    running.remove(process);
    process.destroy();
    process.onExit().join();
  }

  /**
   * Runs a command to its end, and returns its standard output. It fails if a background command
   * ends meanwhile, since a run would wait for ever for a worker that is gone.
   */
  String output(ProcessBuilder builder) {
    Path output = newFile("output");
    Process process = start(builder, output);
    try {
      CompletableFuture.anyOf(
              running.keySet().stream().map(Process::onExit).toArray(CompletableFuture<?>[]::new))
          .join();
      running.forEach(
          (each, errors) -> {
            if (!each.isAlive() && (!each.equals(process) || each.exitValue() != 0)) {
              String what = each.equals(process) ? builder.command().toString() : "a worker";
              throw new IllegalStateException(what + " failed: " + read(errors));
            }
          });
      return read(output);
    } finally {
      stop(process);
    }
  }

  static JsonNode json(String text) {
    try {
      return JSON.readTree(text);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Override
  public void close() throws IOException {
    try (Stream<Path> all = Files.walk(scratch)) {
      for (Path file : all.sorted(Comparator.reverseOrder()).toList()) {
        Files.delete(file);
      }
    }
  }

  private ProcessBuilder command(String arguments, String javaOptions) {
    List<String> command = new ArrayList<>(List.of(snsim.toString()));
    command.addAll(List.of(arguments.split(" ")));
    ProcessBuilder builder = new ProcessBuilder(command);
    builder.environment().put("JAVA_OPTS", javaOptions);
    return builder;
  }

  private Process start(ProcessBuilder builder, Path output) {
    Path errors = newFile("errors");
    builder.directory(scratch.toFile()).redirectOutput(output.toFile());
    try {
      Process process = builder.redirectError(errors.toFile()).start();
      running.put(process, errors);
      return process;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private Path newFile(String kind) {
    return scratch.resolve(kind + "-" + files++);
  }

  private static String read(Path file) {
    try {
      return Files.readString(file);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
