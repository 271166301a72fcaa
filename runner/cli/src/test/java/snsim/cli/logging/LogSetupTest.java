package snsim.cli.logging;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import snsim.cli.Main;
import snsim.cluster.jvm.Jvm;

@Tag("slow")
class LogSetupTest {
  @Test
  void aLineFromAHandlerCarriesItsSimulatedTimeNodeAndActor(@TempDir Path folder)
      throws IOException, InterruptedException {
    Path scenario =
        Files.writeString(
            folder.resolve("one.conf"),
            """
        run { warmup = 0s, duration = 15ms }
        machine.nodes = 1
        workload.jobs { arrivals.terminals = 1, steps = [{ cpu = 10ms, distribution = constant }] }
        """);
    ProcessBuilder command =
        Jvm.shipped(List.of(), Main.class, "run", scenario, "--out", folder.resolve("out"))
            .redirectOutput(folder.resolve("table").toFile());
    command.environment().put("SNSIM_LOG", "trace");
    Process run = command.start();
    assertThat(run.getErrorStream())
        .asString(StandardCharsets.UTF_8)
        .contains("TRACE 0.010000000s node-0/transaction-manager ")
        .doesNotContain("SLF4J");
    assertThat(run.waitFor()).isZero();
  }
}
