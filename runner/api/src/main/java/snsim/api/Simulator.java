package snsim.api;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import snsim.api.output.OutputFolder;
import snsim.control.registry.Policies;
import snsim.experiment.Experiment;
import snsim.experiment.RunStore;
import snsim.experiment.StudyOutcome;
import snsim.experiment.run.Parallelism;
import snsim.experiment.run.RunWatcher;
import snsim.policy.PolicyDefinition;
import snsim.predict.Predictor;
import snsim.workload.hocon.HoconSource;
import snsim.workload.hocon.HoconWriter;
import snsim.workload.input.BadInputException;
import snsim.workload.reader.ScenarioReader;
import snsim.workload.reader.Study;
import snsim.workload.reader.SweepPoint;

/**
 * A scenario with its overrides, ready to run. It is immutable: each setter returns a new one.
 *
 * <pre>{@code
 * Results results = Simulator.example("joins-80").set("machine.nodes", 40).run();
 * double seconds = results.measured().workloadClass("joins").responseTime().mean();
 * }</pre>
 *
 * <p>A mistake in the scenario throws {@link IllegalArgumentException} when it is first read, with
 * every mistake in the message. Interrupting the calling thread ends a run with {@link
 * java.util.concurrent.CancellationException}.
 */
public final class Simulator {

  private final BiFunction<ScenarioReader, List<String>, Study> input;
  private final List<String> sets;
  private final Policies policies;
  private final Parallelism parallelism;

  private Simulator(
      BiFunction<ScenarioReader, List<String>, Study> input,
      List<String> sets,
      Policies policies,
      Parallelism parallelism) {
    this.input = input;
    this.sets = sets;
    this.policies = policies;
    this.parallelism = parallelism;
  }

  /** Takes the scenario in a file. */
  public static Simulator file(Path file) {
    return of((reader, sets) -> reader.read(HoconSource.ofFile(file), sets));
  }

  /** Takes a bundled example, such as {@code joins-80}. */
  public static Simulator example(String name) {
    return of((reader, sets) -> reader.read(name, sets));
  }

  /** Takes a scenario's text. */
  public static Simulator text(String hocon) {
    return of((reader, sets) -> reader.readText(hocon, "scenario", sets));
  }

  /** Sets a key as {@code --set} does. The value's text is read as HOCON. */
  public Simulator set(String key, Object value) {
    List<String> more = Stream.concat(sets.stream(), Stream.of(key + "=" + value)).toList();
    return new Simulator(input, more, policies, parallelism);
  }

  /** Sweeps a key over the given values, in every combination with the keys swept so far. */
  public Simulator sweep(String key, Object... values) {
    return set("sweep." + HoconWriter.key(key), Arrays.asList(values));
  }

  /** Offers one more policy by its name, besides the built-in ones and those on the class path. */
  public Simulator policy(PolicyDefinition<?> policy) {
    return new Simulator(input, sets, policies.with(policy), parallelism);
  }

  /** Runs so many sweep points or replications at a time. The default is one for each core. */
  public Simulator jobs(int jobs) {
    return new Simulator(
        input, sets, policies, new Parallelism(positive("jobs", jobs), parallelism.partitions()));
  }

  /** Splits each run over so many partitions. The default is whatever is fastest. */
  public Simulator partitions(int partitions) {
    Parallelism split = new Parallelism(parallelism.jobs(), positive("partitions", partitions));
    return new Simulator(input, sets, policies, split);
  }

  /** Validates the scenario, and returns the swept keys and values of each point that would run. */
  public List<Map<String, Object>> check() {
    return study().points().stream().map(SweepPoint::parameters).toList();
  }

  /** Estimates each point of the sweep by analysis, with no simulation. */
  public List<Forecast> predict() {
    Study study = study();
    Predictor predictor = new Predictor(policies, study);
    return study.points().stream()
        .map(point -> Forecast.of(point.parameters(), predictor.predict(point.scenario())))
        .toList();
  }

  /** Runs the scenario, or its whole sweep, and writes no file. */
  public Results run() {
    return new Results(execute(study(), RunStore.NONE).summary());
  }

  /**
   * Runs the scenario into a folder as the {@code run} command does, resuming what it finds there.
   *
   * @throws IllegalArgumentException if the folder holds another scenario's results, or is in use
   * @throws java.io.UncheckedIOException if a result cannot be written
   */
  public Results runInto(Path folder) {
    Study study = study();
    try (OutputFolder output = OutputFolder.claim(folder, study, false)) {
      StudyOutcome outcome = execute(study, output.store(study, policies));
      output.write(study, outcome, policies);
      return new Results(outcome.summary());
    } catch (BadInputException e) {
      throw new IllegalArgumentException(e.getMessage(), e);
    }
  }

  private static Simulator of(BiFunction<ScenarioReader, List<String>, Study> input) {
    return new Simulator(input, List.of(), Policies.builtIn(), new Parallelism(null, null));
  }

  private static int positive(String name, int count) {
    if (count < 1) {
      throw new IllegalArgumentException(name + " must be at least 1, not " + count);
    }
    return count;
  }

  private Study study() {
    try {
      return input.apply(policies.reader(), sets);
    } catch (BadInputException e) {
      throw new IllegalArgumentException(e.getMessage(), e);
    }
  }

  private StudyOutcome execute(Study study, RunStore store) {
    int runs = Experiment.runs(study, policies);
    return parallelism.withExecutor(
        runs, policies, RunWatcher.NONE, executor -> new Experiment(study, executor, store).run());
  }
}
