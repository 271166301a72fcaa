package snsim.cli.command;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.core.type.TypeReference;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import snsim.cluster.jvm.Jvm;

/** Runs several commands, one after another, in one new JVM. */
final class FreshJvm {
  private FreshJvm() {}

  /** Returns each command's outputs under its name. The JVM itself must print nothing. */
  static Map<String, CommandResult> run(
      String flag, Map<String, List<String>> commands, Path folder)
      throws IOException, InterruptedException {
    ObjectMapper json = new ObjectMapper();
    File exchange = folder.resolve("commands.json").toFile();
    json.writeValue(exchange, commands);
    try (Jvm jvm = new Jvm(Jvm.light(List.of(flag), FreshJvm.class, exchange))) {
      assertThat(jvm.exitCode()).as(jvm.output()).isZero();
      assertThat(jvm.output()).isEmpty();
    }
    return json.readValue(exchange, new TypeReference<Map<String, CommandResult>>() {});
  }

  /** Replaces the commands in a file with their outputs. */
  public static void main(String[] arguments) throws IOException {
    ObjectMapper json = new ObjectMapper();
    File exchange = new File(arguments[0]);
    Map<String, CommandResult> outputs = new LinkedHashMap<>();
    json.readValue(exchange, new TypeReference<Map<String, List<String>>>() {})
        .forEach((name, command) -> outputs.put(name, CommandResult.of(command.toArray())));
    json.writeValue(exchange, outputs);
    System.exit(0);
  }
}
