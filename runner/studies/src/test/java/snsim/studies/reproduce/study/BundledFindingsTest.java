package snsim.studies.reproduce.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.typesafe.config.ConfigFactory;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import snsim.control.registry.Policies;
import snsim.studies.reproduce.judge.Coordinates;
import snsim.studies.reproduce.judge.Observation;
import snsim.studies.reproduce.judge.Statement;
import snsim.studies.reproduce.study.PublishedStudy.Assumption;
import snsim.studies.reproduce.study.PublishedStudy.Finding;
import snsim.studies.reproduce.study.PublishedStudy.Plot;
import snsim.studies.reproduce.study.PublishedStudy.StudyExperiment;
import snsim.workload.hocon.HoconSource;
import snsim.workload.reader.ScenarioReader;
import snsim.workload.reader.Scenarios;
import snsim.workload.reader.Study;
import snsim.workload.scenario.Scenario;

@Tag("slow")
class BundledFindingsTest {
  private static final ScenarioReader READER = Policies.builtIn().reader();

  @ParameterizedTest
  @CsvSource({
    "rahm-1995, R, 9",
    "brown-1992, B, 9",
    "mehta-1993, M, 7",
    "mehta-1997, P, 11",
    "pirahesh-1990, H, 5"
  })
  void aStudyHasAStatementOnEachOfItsFindings(String name, String letter, int count) {
    List<Finding> findings = FindingsReader.read(name).findings();
    assertThat(FindingsReader.names()).contains(name);
    assertThat(findings.stream().map(Finding::id))
        .containsExactlyElementsOf(
            IntStream.rangeClosed(1, count).mapToObj(number -> letter + number).toList());
    assertThat(findings).allSatisfy(finding -> assertThat(finding.statements()).isNotEmpty());
  }

  /** A value that no point has would silently narrow what a statement tests. */
  @ParameterizedTest
  @MethodSource("snsim.studies.reproduce.study.FindingsReader#names")
  void statementsAndFiguresNamePointsThatExist(String name) {
    PublishedStudy study = FindingsReader.read(name);
    List<Statement> statements =
        study.findings().stream().flatMap(finding -> finding.statements().stream()).toList();
    assertThat(statements.stream().map(Statement::experiment))
        .hasSameElementsAs(study.experiments().stream().map(StudyExperiment::name).toList());
    for (StudyExperiment trial : study.experiments()) {
      List<Coordinates> places = places(study, trial, List.of());
      boolean fewer = trial.quickSets().stream().anyMatch(set -> set.startsWith("sweep"));
      List<Coordinates> quick = fewer ? places(study, trial, trial.quickSets()) : places;
      for (Plot plot : trial.figures()) {
        assertThat(places.get(0).key(plot.x())).as(plot.title()).isPresent();
        assertThat(places).as(plot.title()).anyMatch(place -> place.matches(plot.at()));
      }
      for (Statement statement : statements) {
        if (statement.experiment().equals(trial.name())) {
          assertEachIsThere(
              statement.at(), Stream.concat(places.stream(), quick.stream()).toList());
          assertCanBeJudged(statement, places);
          assertCanBeJudged(statement, quick);
        }
      }
    }
  }

  @ParameterizedTest
  @MethodSource("snsim.studies.reproduce.study.FindingsReader#names")
  void eachDoubtChangesAnExperiment(String name) {
    PublishedStudy study = FindingsReader.read(name);
    assertThat(study.doubts()).isNotEmpty();
    for (PublishedStudy.DoubtedSetting doubt : study.doubts()) {
      assertThat(study.experiments().stream().map(StudyExperiment::name))
          .containsAll(doubt.experiments());
      assertThat(
              study.experiments().stream()
                  .anyMatch(trial -> changes(study, trial, doubt.setsFor(trial))))
          .as(doubt.name())
          .isTrue();
    }
  }

  @Test
  void theExampleJoins80IsAPointOfTheValidatedExperiment() {
    Scenario validated = unswept("rahm-1995", "multi-user");
    Scenario example = Scenarios.example("joins-80").points().get(0).scenario();

    assertThat(example)
        .usingRecursiveComparison()
        .ignoringFields("name", "run")
        .isEqualTo(validated);
  }

  @ParameterizedTest
  @CsvSource({"parallel-start, mehta-1997-disk", "cpu-intensive, mehta-1997-cpu"})
  void thePresetsOfThePlacementStudyAreItsValidatedMachines(String experiment, String preset) {
    Scenario validated = unswept("mehta-1997", experiment);
    Scenario users =
        Scenarios.parse(
            "hardware = " + preset,
            "machine.buffer.cold=true",
            "workload.a = { arrivals.rate = 1, steps = [{ cpu = 1ms }] }");

    assertThat(users.machine()).isEqualTo(validated.machine());
    assertThat(users.costs()).isEqualTo(validated.costs());
  }

  @Test
  void sixFindingsTestNoSimulatedBehaviour() {
    assertThat(
            FindingsReader.names().stream()
                .flatMap(name -> FindingsReader.read(name).findings().stream())
                .filter(finding -> !finding.counted())
                .map(Finding::id))
        .containsExactlyInAnyOrder("R1", "R2", "H1", "H2", "H3", "H5");
  }

  @Test
  void anAssumptionSaysWhetherResultsGuidedIt() {
    String text = "all = [a, { text = b, after-results = true }, { text = c, fitted-to = R3 }]";
    assertThat(
            ConfigFactory.parseString(text).getList("all").stream().map(FindingsReader::assumption))
        .containsExactly(
            new Assumption("a", false, ""),
            new Assumption("b", true, ""),
            new Assumption("c", true, "R3"));
    assertThatThrownBy(
            () ->
                FindingsReader.assumption(
                    ConfigFactory.parseString("text = a, fited-to = b").root()))
        .hasMessageContaining("fited-to");
  }

  @Test
  void aMisspeltKeyIsRefused() {
    String text = "id = X1, published = x, statements = [{ or-levle = true }]";
    assertThatThrownBy(() -> FindingsReader.finding(ConfigFactory.parseString(text)))
        .hasMessageContaining("or-levle");
  }

  private static void assertCanBeJudged(Statement statement, List<Coordinates> places) {
    List<Coordinates> used = places.stream().filter(statement::needs).toList();
    assertThat(used).as("%s at %s", statement.experiment(), statement.at()).isNotEmpty();
    assertEachIsThere(Map.of(statement.by(), statement.rule().values()), used);
  }

  private static List<Coordinates> places(
      PublishedStudy study, StudyExperiment trial, List<String> sets) {
    return read(study, trial, sets).points().stream()
        .flatMap(point -> Observation.coordinatesOf(point).stream())
        .toList();
  }

  private static void assertEachIsThere(
      Map<String, List<String>> wanted, List<Coordinates> places) {
    wanted.forEach(
        (key, values) ->
            values.forEach(
                value ->
                    assertThat(places)
                        .as("%s = %s", key, value)
                        .anyMatch(place -> place.isAny(key, List.of(value)))));
  }

  private static boolean changes(PublishedStudy study, StudyExperiment trial, List<String> sets) {
    List<String> onePoint = List.of("sweep=null");
    return !sets.isEmpty()
        && !read(study, trial, onePoint)
            .points()
            .get(0)
            .scenario()
            .equals(
                read(study, trial, Stream.concat(onePoint.stream(), sets.stream()).toList())
                    .points()
                    .get(0)
                    .scenario());
  }

  private static Study read(PublishedStudy study, StudyExperiment trial, List<String> sets) {
    String path = "studies/" + study.name() + "/" + trial.name() + ".conf";
    return READER.read(HoconSource.ofBundled(path).orElseThrow(), sets);
  }

  private static Scenario unswept(String studyName, String experiment) {
    PublishedStudy study = FindingsReader.read(studyName);
    StudyExperiment trial =
        study.experiments().stream()
            .filter(each -> each.name().equals(experiment))
            .findFirst()
            .orElseThrow();
    return read(study, trial, List.of("sweep=null")).points().get(0).scenario();
  }
}
