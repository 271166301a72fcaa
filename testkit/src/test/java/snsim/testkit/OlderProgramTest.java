package snsim.testkit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs a program that was compiled against the first release. */
@Tag("slow")
class OlderProgramTest {
  private static final Path JAR = Path.of("src/test/resources/released/program/older-program.jar");

  /** The program simulates M/M/1 at half load with 10 ms of service, so a job takes 20 ms. */
  @Test
  void theProgramGetsTheAnswersOfTheory(@TempDir Path folder) throws Exception {
    Map<String, Object> answers = run(folder);

    assertThat(answers)
        .containsEntry("status", "ok")
        .containsEntry("disk reads", 0.0)
        .containsEntry("interval holds mean", true)
        .containsEntry("best", "fast")
        .containsEntry("nodes", List.of(1, 3, 5))
        .containsEntry("degree", 3.0);
    Map.of(
            "predicted seconds", 0.02,
            "predicted cpu", 0.5,
            "seconds", 0.02,
            "cpu seconds", 0.02,
            "p95", 0.02 * Math.log(20),
            "throughput", 50.0,
            "cpu", 0.5)
        .forEach(
            (name, expected) ->
                assertThat((Double) answers.get(name))
                    .as(name)
                    .isCloseTo(expected, withinPercentage(8)));
    assertThat(folder.resolve("report.html")).isNotEmptyFile();
  }

  @SuppressWarnings("unchecked") // The program's source is beside its jar.
  private Map<String, Object> run(Path folder) throws Exception {
    URL[] jar = {JAR.toUri().toURL()};
    try (URLClassLoader loader = new URLClassLoader(jar, getClass().getClassLoader())) {
      Object program = loader.loadClass("older.OlderProgram").getConstructor().newInstance();
      return ((Function<Path, Map<String, Object>>) program).apply(folder);
    }
  }
}
