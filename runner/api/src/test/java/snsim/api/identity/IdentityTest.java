package snsim.api.identity;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import snsim.api.output.SummaryJson;
import snsim.control.registry.Policies;
import snsim.experiment.Experiment;
import snsim.experiment.RunStore;
import snsim.experiment.results.Figure;
import snsim.experiment.results.Summary;
import snsim.experiment.run.LocalExecutor;
import snsim.experiment.run.LocalSimulations;
import snsim.experiment.run.RunExecutor;
import snsim.experiment.run.RunWatcher;
import snsim.kernel.engine.Threading;
import snsim.node.path.PathSpan;
import snsim.node.path.PathSpans;
import snsim.workload.reader.ScenarioReader;
import snsim.workload.reader.Scenarios;
import snsim.workload.reader.Study;

/** One scenario gives one summary.json. A new feature adds a file to {@code identity}. */
@Tag("slow")
@net.jqwik.api.Tag("slow")
class IdentityTest {
  private static final LocalSimulations ONE = LocalSimulations.split(1, Threading.FASTEST);
  private static final LocalSimulations THREE = LocalSimulations.split(3, Threading.FASTEST);
  private static final LocalSimulations EIGHT = LocalSimulations.split(8, Threading.FASTEST);
  private static final LocalSimulations TWO_THREADS = LocalSimulations.split(2, Threading.ONE_EACH);

  static List<Path> features() throws IOException {
    try (Stream<Path> files = Files.list(Path.of("src/test/resources/identity"))) {
      return files.filter(file -> file.toString().endsWith(".conf")).sorted().toList();
    }
  }

  /** {@code -Dscenarios=1000} makes the long campaign of this. */
  static LongStream seeds() {
    return LongStream.range(Long.getLong("from", 0), Long.getLong("scenarios", 25));
  }

  @ParameterizedTest
  @MethodSource("features")
  void everyFeatureGivesOneSummaryOnAnyPartitions(Path file) {
    Study study = new ScenarioReader().read(file.toString(), List.of("run.checked=true"));

    assertIdentical(study, TWO_THREADS, THREE, EIGHT);
  }

  @ParameterizedTest
  @ValueSource(strings = {"joins-80", "mixed-128", "hot-locks", "closed-network"})
  void theExamplesGiveOneSummaryOnAnyPartitions(String example) {
    assertIdentical(shortened(example, 1), TWO_THREADS, THREE, EIGHT);
  }

  @Property(tries = 8, seed = "1997", shrinking = ShrinkingMode.OFF)
  void generatedScenariosGiveOneSummaryOnAnyPartitions(@ForAll long seed) {
    assertIdentical(Scenarios.study(RandomScenario.valid(seed)), TWO_THREADS, THREE, EIGHT);
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void generatedScenariosConserveEverythingAndAgreeOnThreePartitions(long seed) {
    assertIdentical(Scenarios.study(RandomScenario.valid(seed)), THREE);
  }

  @Test
  void anotherSeedGivesOtherResults() {
    Summary first = run(shortened("hot-locks", 1), ONE);
    Summary second = run(shortened("hot-locks", 2), ONE);

    assertThat(second.points().get(0).fingerprint())
        .isNotEqualTo(first.points().get(0).fingerprint());
    assertThat(second.points().get(0).measured()).isNotEqualTo(first.points().get(0).measured());
  }

  /** The run ends in the middle of a window. */
  private static Study shortened(String example, int seed) {
    return new ScenarioReader()
        .read(
            example,
            List.of("run.warmup=1s", "run.duration=1.0003s", "run.checked=true", "seed=" + seed));
  }

  private static void assertIdentical(Study study, LocalSimulations... others) {
    Summary serial = run(study, ONE);
    assertThat(serial.failures()).flatMap(point -> point.warnings()).isEmpty();
    assertThat(serial.points())
        .flatMap(point -> point.measured().classes())
        .allMatch(
            each ->
                each.mean(Figure.ARRIVED)
                    == each.mean(Figure.COMPLETED)
                        + each.mean(Figure.CANCELLED)
                        + each.mean(Figure.IN_FLIGHT));
    assertThat(serial.points())
        .flatMap(point -> point.slowest())
        .allSatisfy(each -> assertAddsUp(each.path(), each.nanos()));
    RunWatcher inquisitive =
        run -> run.inFlight(5).forEach(each -> assertAddsUp(each.path(), each.ageNanos()));
    for (LocalSimulations simulations : others) {
      RunWatcher watcher = simulations.equals(THREE) ? inquisitive : RunWatcher.NONE;
      assertThat(json(run(study, simulations, watcher))).isEqualTo(json(serial));
    }
  }

  private static void assertAddsUp(List<PathSpan> path, long nanos) {
    assertThat(path).allMatch(span -> span.nanos() > 0);
    assertThat(PathSpans.nanos(path)).isEqualTo(nanos);
  }

  private static Summary run(Study study, LocalSimulations simulations) {
    return run(study, simulations, RunWatcher.NONE);
  }

  private static Summary run(Study study, LocalSimulations simulations, RunWatcher watcher) {
    try (RunExecutor executor = new LocalExecutor(1, simulations, Policies.builtIn(), watcher)) {
      return new Experiment(study, executor, RunStore.NONE).run().summary();
    }
  }

  private static String json(Summary summary) {
    return SummaryJson.of(summary).indented();
  }
}
