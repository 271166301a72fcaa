package snsim.runner.cli;

import java.io.File;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import snsim.runner.Main;

/** What a command printed, and its exit code. */
public record Outputs(int exitCode, String out, String err) {
  /** Runs a command in this JVM. Each argument's text is passed. */
  public static Outputs of(Object... arguments) {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    int exitCode =
        Main.execute(
            new PrintWriter(out), new PrintWriter(err), texts(arguments).toArray(String[]::new));
    return new Outputs(exitCode, out.toString(), err.toString());
  }

  /** Prepares a command in a JVM of its own, with one more JVM flag. */
  public static ProcessBuilder process(String flag, Object... arguments) {
    return process(Main.class, classPath(), flag, arguments);
  }

  /** Prepares any main class in that way. */
  static ProcessBuilder process(Class<?> main, String classPath, String flag, Object... arguments) {
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    Stream<String> jvm =
        Stream.of(
            java,
            "-XX:TieredStopAtLevel=1",
            "-XX:+UseSerialGC",
            flag,
            "-cp",
            classPath,
            main.getName());
    return new ProcessBuilder(Stream.concat(jvm, texts(arguments)).toList());
  }

  /** Leaves out the tests' own log settings, so that the program uses its own. */
  private static String classPath() {
    return Stream.of(System.getProperty("java.class.path").split(File.pathSeparator))
        .filter(entry -> !Files.exists(Path.of(entry, "logback-test.xml")))
        .collect(Collectors.joining(File.pathSeparator));
  }

  private static Stream<String> texts(Object... arguments) {
    return Arrays.stream(arguments).map(String::valueOf);
  }
}
