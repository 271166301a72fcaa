package snsim.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import snsim.api.output.OutputFolder;
import snsim.api.report.markup.FigureText;
import snsim.experiment.ExecutionFacts;
import snsim.experiment.StudyOutcome;
import snsim.experiment.TestStudies;
import snsim.experiment.results.ClassResult;
import snsim.experiment.results.Combination;
import snsim.experiment.results.Combination.Detail;
import snsim.experiment.results.Combination.Scope;
import snsim.experiment.results.Diagnosis;
import snsim.experiment.results.Estimate;
import snsim.experiment.results.Figure;
import snsim.experiment.results.Period;
import snsim.experiment.results.PlanResult;
import snsim.experiment.results.PointResult;
import snsim.experiment.results.Status;
import snsim.experiment.results.Summary;
import snsim.experiment.run.RunWatcher;
import snsim.experiment.run.Telemetry;
import snsim.workload.reader.Scenarios;
import snsim.workload.reader.Study;

/**
 * Every declared figure reaches every result file and the Java API. The figures of a real run are
 * replaced by made-up ones that all differ, so none can stand in for another or be hidden as 0.
 */
class EveryFigureTest {
  private static final List<Figure> OF_A_PERIOD =
      Figure.of(Scope.CLASS, Scope.MACHINE, Scope.PHASE);
  private static final List<Figure> OF_A_POINT =
      Figure.of(Scope.CLASS, Scope.MACHINE, Scope.POINT, Scope.WINDOW);

  @TempDir private static Path folder;
  private static Results results;

  @BeforeAll
  static void writeMadeUpFigures() {
    Study study = Scenarios.study(TestStudies.QUEUE, "run.duration=2s");
    PointResult real = TestStudies.run(study, 1, RunWatcher.NONE).points().get(0);
    List<ClassResult> classes =
        List.of(
            new ClassResult("jobs", Status.OK, madeUp(Scope.CLASS, Scope.PHASE), PlanResult.NONE));
    PointResult point =
        new PointResult(
            List.of(),
            Status.OK,
            real.fingerprint(),
            new Period(
                5, 7, classes, madeUp(Scope.MACHINE, Scope.POINT, Scope.WINDOW), Diagnosis.NONE),
            List.of(new Period(5, 7, classes, madeUp(Scope.MACHINE), Diagnosis.NONE)),
            Map.of("jobs", 1.0),
            real.byNode(),
            real.series(),
            real.slowest(),
            List.of());
    Summary summary = new Summary("made up", List.of(point), List.of());
    ExecutionFacts execution = new ExecutionFacts(0, 1, 0, 0, Telemetry.NONE);
    try (OutputFolder output = OutputFolder.claim(folder, study, false)) {
      output.write(
          study, new StudyOutcome(summary, List.of(), execution, List.of()), TestStudies.POLICIES);
    }
    results = new Results(summary);
  }

  @Test
  void noTwoFiguresShareAName() {
    assertThat(Stream.of(Figure.values()).map(Figure::column)).doesNotHaveDuplicates();
    assertThat(Stream.of(Figure.values()).map(Figure::path)).doesNotHaveDuplicates();
  }

  @Test
  void summaryJsonHasEveryFigure() throws IOException {
    JsonNode point =
        new ObjectMapper().readTree(folder.resolve("summary.json").toFile()).at("/points/0");

    OF_A_POINT.forEach(figure -> assertInJson(point, figure));
    OF_A_PERIOD.forEach(figure -> assertInJson(point.at("/phases/0"), figure));
  }

  @Test
  void theCsvFilesHaveEveryFigure() throws IOException {
    Map<String, String> summary = firstRow("summary.csv");
    Map<String, String> phases = firstRow("phases.csv");

    OF_A_POINT.forEach(
        figure -> assertThat(summary).containsEntry(figure.column(), "" + valueOf(figure)));
    OF_A_PERIOD.forEach(
        figure -> assertThat(phases).containsEntry(figure.column(), "" + valueOf(figure)));
    assertThat(firstRow("timeseries.csv").keySet())
        .containsAll(columns(Figure.of(Scope.MACHINE, Scope.SLICE)));
    assertThat(firstRow("nodes.csv").keySet()).containsAll(columns(Figure.UTILIZATIONS));
  }

  @ParameterizedTest
  @ValueSource(strings = {"summary.csv", "phases.csv", "timeseries.csv", "nodes.csv"})
  void newColumnsFollowThoseOfTheFirstRelease(String file) throws IOException {
    Path released = Path.of("../cli/src/test/resources/format-1/results", file);

    assertThat(Files.readAllLines(folder.resolve(file)).get(0))
        .startsWith(Files.readAllLines(released).get(0).replace("control.join-policy,", ""));
  }

  @Test
  void theReportHasEveryFigure() throws IOException {
    String text = Files.readString(folder.resolve("report.html")).replaceAll("<[^>]*>", "\n");
    double allTime = Figure.TIME_PARTS.stream().mapToInt(EveryFigureTest::valueOf).sum();

    for (Figure figure : OF_A_POINT) {
      int value = valueOf(figure) + (figure == Figure.MEAN_CHANGE ? 1 : 0);
      String shown =
          Figure.TIME_PARTS.contains(figure)
              ? figure.field().replace('_', ' ') + ": " + FigureText.percent(value / allTime)
              : "\\s" + value + "(00%|(\\.0+)?\\s)";
      assertThat(Pattern.compile(shown, Pattern.CASE_INSENSITIVE).matcher(text).find())
          .as("%s", figure)
          .isTrue();
    }
  }

  @Test
  void theJavaApiListsEveryFigureAndFindsItByName() {
    List<Figure> declared =
        Stream.concat(OF_A_POINT.stream(), Figure.of(Scope.PHASE).stream()).toList();
    assertThat(Results.declarations())
        .extracting(FigureDeclaration::name)
        .isEqualTo(columns(declared));
    assertThat(Results.declarations())
        .extracting(
            each -> results.figure(0, (each.perClass() ? "jobs." : "") + each.name()).mean())
        .isEqualTo(declared.stream().map(figure -> (double) valueOf(figure)).toList());
    assertThat(results.figure(0, 0, "jobs.throughput_per_s"))
        .isEqualTo(new Interval(valueOf(Figure.THROUGHPUT), 0.5));
    assertThat(results.figure(0, 0, "fairness").mean()).isNaN();
  }

  @Test
  void aClassHasItsStatusAndItsPercentilesHaveIntervalsEverywhere() throws IOException {
    JsonNode point =
        new ObjectMapper().readTree(folder.resolve("summary.json").toFile()).at("/points/0");

    assertThat(point.at("/classes/jobs/response_time_s/p95_ci95").asDouble()).isEqualTo(0.5);
    assertThat(point.at("/classes/jobs/response_time_s/lower_bound").asBoolean()).isTrue();
    assertThat(Stream.of("/classes/jobs", "/phases/0", "/phases/0/classes/jobs"))
        .allMatch(path -> point.at(path + "/status").asText().equals("ok"));
    assertThat(firstRow("phases.csv"))
        .containsEntry("class_status", "ok")
        .containsEntry("response_time_s_p95_ci95", "0.5");
    assertThat(results.status(0, 0, "jobs")).isEqualTo("ok");
    assertThat(results.figure(0, "jobs.response_time_s_p95").ci95()).isEqualTo(0.5);
  }

  @Test
  void aWrongNameIsRefusedWithTheRightOnes() {
    assertThatThrownBy(() -> results.figure(0, "deadlocks"))
        .isInstanceOf(IllegalArgumentException.class)
        .hasMessageContainingAll("'deadlocks'", "jobs.deadlocks", "cpu_utilization");
  }

  @Test
  void aMissingPhaseOrAFailedPointIsNamedAsTheCause() {
    assertThatThrownBy(() -> results.figure(0, 1, "cpu_utilization"))
        .hasMessage("there is no phase 1; they are numbered from 0 to 0");
    PointResult failed = PointResult.failed(List.of(), "no memory");
    assertThatThrownBy(
            () -> new Results(new Summary("", List.of(failed), List.of())).figure(0, "x"))
        .hasMessage("the run failed: no memory");
  }

  private static int valueOf(Figure figure) {
    return 301 + 2 * figure.ordinal();
  }

  private static Map<Figure, Estimate> madeUp(Scope... scopes) {
    Map<Figure, Estimate> figures = new EnumMap<>(Figure.class);
    for (Figure figure : Figure.of(scopes)) {
      boolean interval =
          figure.combination.detail == Detail.INTERVAL
              || figure.combination == Combination.PERCENTILE;
      figures.put(figure, new Estimate(valueOf(figure), interval ? 0.5 : Double.NaN));
    }
    return figures;
  }

  private static void assertInJson(JsonNode period, Figure figure) {
    String owner = figure.scope().ofClass() ? "/classes/jobs/" : "/";
    JsonNode value = period.at(owner + figure.path().replace('.', '/'));
    assertThat((value.isObject() ? value.path("mean") : value).asInt())
        .as("%s", figure)
        .isEqualTo(valueOf(figure));
    assertThat(value.path("ci95").asDouble() == 0.5)
        .as("%s has an interval", figure)
        .isEqualTo(figure.combination.detail == Detail.INTERVAL);
  }

  private static List<String> columns(List<Figure> figures) {
    return figures.stream().map(Figure::column).toList();
  }

  private static Map<String, String> firstRow(String file) throws IOException {
    List<String> lines = Files.readAllLines(folder.resolve(file));
    String[] names = lines.get(0).split(",", -1);
    String[] cells = lines.get(1).split(",", -1);
    return IntStream.range(0, names.length)
        .boxed()
        .collect(Collectors.toMap(i -> names[i], i -> cells[i]));
  }
}
