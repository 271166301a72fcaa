package snsim.runner.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.core.type.TypeReference;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;

/** Runs several commands, one after another, in one new JVM. */
final class FreshJvm {
  /** Only there to turn a hang into a failure. */
  private static final long PATIENCE_SECONDS = 240;

  private FreshJvm() {}

  /** Returns each command's outputs under its name. The JVM itself must print nothing. */
  static Map<String, Outputs> run(String flag, Map<String, List<String>> commands, Path folder)
      throws IOException, InterruptedException {
    ObjectMapper json = new ObjectMapper();
    File exchange = folder.resolve("commands.json").toFile();
    Path log = folder.resolve("jvm.log");
    json.writeValue(exchange, commands);
    Process jvm =
        Outputs.process(FreshJvm.class, System.getProperty("java.class.path"), flag, exchange)
            .redirectErrorStream(true)
            .redirectOutput(log.toFile())
            .start();
    try {
      assertThat(jvm.waitFor(PATIENCE_SECONDS, TimeUnit.SECONDS)).as("ended in time").isTrue();
    } finally {
      jvm.destroyForcibly();
    }
    assertThat(Files.readString(log)).isEmpty();
    return json.readValue(exchange, new TypeReference<Map<String, Outputs>>() {});
  }

  /** Replaces the commands in a file with their outputs. */
  public static void main(String[] arguments) throws IOException {
    ObjectMapper json = new ObjectMapper();
    File exchange = new File(arguments[0]);
    Map<String, Outputs> outputs = new LinkedHashMap<>();
    json.readValue(exchange, new TypeReference<Map<String, List<String>>>() {})
        .forEach((name, command) -> outputs.put(name, Outputs.of(command.toArray())));
    json.writeValue(exchange, outputs);
    System.exit(0);
  }
}
