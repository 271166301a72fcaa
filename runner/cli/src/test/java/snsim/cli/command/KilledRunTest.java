package snsim.cli.command;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import snsim.cli.Main;
import snsim.cluster.jvm.Jvm;

@Timeout(480)
@Tag("slow")
class KilledRunTest {
  @TempDir Path folder;

  @Test
  void whenTheRunIsKilledItsLocalWorkerExitsAndItsFinishedPointSurvives() throws Exception {
    String[] arguments = {
      "run",
      "hot-locks",
      "--local-workers=1",
      "--jobs=1",
      "--out=" + folder,
      "--set=sweep.\"run.duration\"=[1s, 1000000s]"
    };
    List<ProcessHandle> workers;
    try (Jvm run = new Jvm(Jvm.shipped(List.of(), Main.class, (Object[]) arguments))) {
      Jvm.await(() -> savedRuns() > 0, run::output);
      workers = run.handle().children().toList();
    }

    try {
      assertThat(workers).hasSize(1);
      // An orphan that nobody reaps stays listed, but has no command any more.
      Jvm.await(() -> workers.get(0).info().command().isEmpty(), () -> "the worker lives on");
      assertThat(savedRuns()).isEqualTo(1);
    } finally {
      workers.forEach(ProcessHandle::destroyForcibly);
    }
  }

  private long savedRuns() {
    Path saved = folder.resolve(".runs");
    try (Stream<Path> files = Files.exists(saved) ? Files.list(saved) : Stream.of()) {
      return files.filter(file -> file.toString().endsWith(".json.gz")).count();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
