package snsim.cli.command;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import snsim.workload.reader.ScenarioReader;

class StartingCommandsTest {
  @TempDir Path folder;

  @Test
  void initWritesAScenarioThatChecksAndNeverReplacesAFile() throws IOException {
    Path file = folder.resolve("mine.conf");

    assertThat(CommandResult.of("init", file.toString()).exitCode()).isZero();
    assertThat(CommandResult.of("check", file.toString()).exitCode()).isZero();

    Files.writeString(file, "my work");
    CommandResult again = CommandResult.of("init", file.toString());

    assertThat(again.exitCode()).isEqualTo(2);
    assertThat(again.err()).contains("exists already");
    assertThat(file).hasContent("my work");
  }

  @Test
  void examplesListsEachExampleWithItsTitle() {
    assertThat(CommandResult.of("examples").out().lines())
        .hasSameSizeAs(ScenarioReader.examples())
        .allMatch(line -> line.matches("\\S+ +\\S.*"))
        .anyMatch(line -> line.matches("joins-80 +Parallel hash joins on 80 nodes"));
  }

  @Test
  void examplesPrintsOneOrNamesTheNearest() {
    assertThat(CommandResult.of("examples", "hot-locks").out()).contains("workload.transfers");
    assertThat(CommandResult.of("examples", "hot-lock").err()).contains("hot-locks");
  }

  @Test
  void theCompletionScriptKnowsCommandsAndFlags() {
    assertThat(CommandResult.of("completion").out()).contains("reproduce", "--partitions");
  }
}
