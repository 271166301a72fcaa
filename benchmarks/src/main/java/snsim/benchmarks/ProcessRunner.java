package snsim.benchmarks;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleSupplier;
import java.util.stream.Stream;

/** Runs the programs under test, each in a process of its own, in a scratch folder. */
final class ProcessRunner implements AutoCloseable {
  private static final ObjectMapper JSON = new ObjectMapper();

  private final Path snsim;
  private final int repeats;
  private final Path scratch;
  private int runs;

  ProcessRunner(Path snsim, int repeats) throws IOException {
    this.snsim = snsim.toAbsolutePath();
    this.repeats = repeats;
    this.scratch = Files.createTempDirectory("snsim-benchmarks");
  }

  /**
   * Takes the measurements in turns, so that a slow spell of the machine affects all alike, and
   * returns their medians.
   */
  double[] medians(DoubleSupplier... measurements) {
    double[][] values = new double[measurements.length][repeats];
    for (int repeat = 0; repeat < repeats; repeat++) {
      for (int i = 0; i < measurements.length; i++) {
        values[i][repeat] = measurements[i].getAsDouble();
      }
    }
    return Arrays.stream(values)
        .map(each -> Arrays.stream(each).sorted().toArray())
        .mapToDouble(sorted -> (sorted[(repeats - 1) / 2] + sorted[repeats / 2]) / 2)
        .toArray();
  }

  /** Runs snsim with arguments that are separated by spaces, and returns what it printed. */
  String snsim(String arguments, String javaOptions) {
    List<String> command = new ArrayList<>(List.of(snsim.toString()));
    command.addAll(List.of(arguments.split(" ")));
    ProcessBuilder builder = new ProcessBuilder(command);
    builder.environment().put("JAVA_OPTS", javaOptions);
    return output(builder);
  }

  /** Runs a scenario, and returns its execution.json. */
  JsonNode execution(String arguments, String javaOptions) {
    String out = "run-" + runs++;
    snsim("run " + arguments + " --out " + out, javaOptions);
    try {
      return json(Files.readString(scratch.resolve(out).resolve("execution.json")));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Runs a command to its end, and returns its standard output. */
  String output(ProcessBuilder builder) {
    Path errors = scratch.resolve("errors");
    try {
      Process process = builder.directory(scratch.toFile()).redirectError(errors.toFile()).start();
      String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
      if (process.onExit().join().exitValue() != 0) {
        throw new IOException(builder.command() + " failed: " + Files.readString(errors));
      }
      return output;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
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
    try (Stream<Path> files = Files.walk(scratch)) {
      for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
        Files.delete(file);
      }
    }
  }
}
