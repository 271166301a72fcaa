package snsim.cluster.jvm;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** A JVM that a test starts on its own class path, and always ends. */
public final class Jvm implements AutoCloseable {
  /** For processes that live only seconds. */
  private static final List<String> LIGHT =
      List.of("-XX:+UseSerialGC", "-XX:TieredStopAtLevel=1", "-XX:-UsePerfData", "-Xmx700m");

  /** Only there to turn a hang into a failure. */
  private static final long PATIENCE_SECONDS = 240;

  private final Process process;
  private final Path log;

  /** Starts a command, and gathers all that it prints. */
  public Jvm(ProcessBuilder command) {
    try {
      log = Files.createTempFile("snsim-jvm", ".log");
      log.toFile().deleteOnExit();
      process = command.redirectErrorStream(true).redirectOutput(log.toFile()).start();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    Runtime.getRuntime().addShutdownHook(new Thread(process::destroyForcibly));
  }

  /** Prepares a main class with just the given flags. Each argument's text is passed. */
  public static ProcessBuilder command(List<String> flags, Class<?> main, Object... arguments) {
    return command(flags, classPath(), main, arguments);
  }

  /** Prepares a main class for a short life. The given flags win over those that suit one. */
  public static ProcessBuilder light(List<String> flags, Class<?> main, Object... arguments) {
    return command(lightAnd(flags), main, arguments);
  }

  /** Prepares a short-lived JVM without the tests' resources, so with the shipped log settings. */
  public static ProcessBuilder shipped(List<String> flags, Class<?> main, Object... arguments) {
    List<String> shipped =
        classPath().stream()
            .filter(entry -> !Files.exists(Path.of(entry, "logback-test.xml")))
            .toList();
    return command(lightAnd(flags), shipped, main, arguments);
  }

  private static ProcessBuilder command(
      List<String> flags, List<String> classPath, Class<?> main, Object[] arguments) {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(flags);
    command.addAll(List.of("-cp", String.join(File.pathSeparator, classPath), main.getName()));
    Stream.of(arguments).map(String::valueOf).forEach(command::add);
    return new ProcessBuilder(command);
  }

  private static List<String> lightAnd(List<String> flags) {
    return Stream.concat(LIGHT.stream(), flags.stream()).toList();
  }

  private static List<String> classPath() {
    return List.of(System.getProperty("java.class.path").split(File.pathSeparator));
  }

  /** Waits for a condition, and fails with the state if it never comes. */
  public static void await(BooleanSupplier condition, Supplier<String> state)
      throws InterruptedException {
    long deadline = System.nanoTime() + TimeUnit.SECONDS.toNanos(PATIENCE_SECONDS);
    while (!condition.getAsBoolean()) {
      if (System.nanoTime() - deadline > 0) {
        throw new AssertionError("waited in vain; " + state.get());
      }
      Thread.sleep(20);
    }
  }

  /** Returns the process, to signal it. */
  public ProcessHandle handle() {
    return process.toHandle();
  }

  /** Returns what it has printed so far, on both streams. */
  public String output() {
    try {
      return Files.readString(log);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Waits for its end. */
  public int exitCode() throws InterruptedException {
    await(() -> !process.isAlive(), this::output);
    return process.exitValue();
  }

  @Override
  public void close() {
    process.destroyForcibly().onExit().join();
  }
}
