package snsim.importers.plan;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import snsim.experiment.TestStudies;
import snsim.experiment.results.OperatorFigure;
import snsim.experiment.results.PointResult;
import snsim.experiment.results.Summary;
import snsim.workload.input.BadInputException;
import snsim.workload.input.InputPosition;
import snsim.workload.reader.Scenarios;

/** The plans are PostgreSQL 15's, for tables of 20,000 customers and 300,000 orders. */
class PlanImportTest {
  private static final Path EXAMPLE = Path.of("../../examples/plan/top-regions.txt").normalize();

  private static String plan(String name) {
    try (InputStream in = PlanImportTest.class.getResourceAsStream("/plans/" + name)) {
      return in == null
          ? Files.readString(EXAMPLE.resolveSibling(name))
          : new String(in.readAllBytes(), StandardCharsets.UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static String scenario(String plan) {
    return PlanImport.scenario(plan, InputPosition.of("plan"));
  }

  /** The rows are read off each plan: a node's rows times its loops, less the workers' copies. */
  @ParameterizedTest
  @CsvSource({
    "top-regions.txt, 20000 30000 30000 25 25 5",
    "loops.txt, 1000 40 600",
    "merge.txt, 20000 300000 300000 1",
    "subplans.txt, 1500 100 20000 1 300000 20000 100 100 100",
    "anti.txt, 20000 0 20000",
    "recursive.txt, 1 100 101 100 5 500 1",
    "partition.txt, 99999 100000 199999 10",
    "update.txt, 49 49 49"
  })
  void eachOperatorPutsOutTheRowsOfThePlanOnAnyMachine(String name, String rows) {
    Summary summary =
        TestStudies.run(
            scenario(plan(name)),
            "sweep.machine.nodes=[1,3]",
            "run={warmup=0s, duration=30s, checked=true}");

    assertThat(summary.points())
        .hasSize(2)
        .allSatisfy(point -> assertThat(rowsOf(point)).isEqualTo(rows));
  }

  private static String rowsOf(PointResult point) {
    return TestStudies.first(point).plan().operators().stream()
        .filter(operator -> !operator.label().matches("early.*|return|store"))
        .map(operator -> String.valueOf(Math.round(operator.get(OperatorFigure.TUPLES))))
        .collect(Collectors.joining(" "));
  }

  @Test
  void jsonAndTextGiveTheSameScenario() {
    assertThat(PlanImport.scenario(EXAMPLE)).isEqualTo(scenario(plan("parallel.json")));
    assertThat(scenario(plan("subplans.txt"))).isEqualTo(scenario(plan("subplans.json")));
  }

  @ParameterizedTest
  @ValueSource(strings = {"| %s |", "\u2502 %s \u2502", "\"%s\"", "QUERY PLAN | %s"})
  void whatAClientDrawsAroundThePlanDoesNotMatter(String form) {
    String text = plan("subplans.txt");

    String drawn =
        text.lines()
            .filter(
                line ->
                    line.contains(":")
                        || line.contains("cost=")
                        || line.matches(" *(CTE|InitPlan|SubPlan) .*"))
            .map(line -> form.replace("%s", line.substring(1)) + "\n")
            .collect(Collectors.joining());

    assertThat(scenario("shop=# explain analyze select ...\n" + drawn)).isEqualTo(scenario(text));
  }

  @Test
  void withoutAnalyzeTheWorkersEstimatesAreAddedUpAndAFilteredTableIsSizedByItsCost() {
    String text = scenario(plan("parallel-estimated.txt"));

    // Two workers and their leader count as 2.4 processes, of 11,946 rows each.
    assertThat(text)
        .contains(
            "the planner's estimates",
            "Seq Scan on orders: 28670 rows",
            "estimated from the scan's cost");
    assertThat(Scenarios.parse(text).relation("orders").tuples())
        .isCloseTo(300_000, withinPercentage(15));
  }

  @Test
  void whatIsOnlyApproximatedIsListedFirst() {
    String opening = scenario(plan("subplans.txt")).split("\n\n", -1)[0];

    assertThat(opening)
        .contains("SubPlan 2 runs beforehand", "its 100 look-ups are made as one scan");
    assertThat(scenario("Sample Scan on t  (cost=0.00..1.00 rows=5 width=4)"))
        .contains("#   - Sample Scan on t: its rows are read from a table");
  }

  @Test
  void aNameFromThePlanStaysAName() {
    String json =
        "{\"Plan\": {\"Node Type\": \"Seq Scan\", \"Plan Rows\": 5, \"Relation Name\": \"a.b\\n} seed = 9 # ${x}\"}}";

    assertThat(Scenarios.parse(scenario(json)).database())
        .containsOnlyKeys("a.b\n} seed = 9 # ${x}");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      select 1; | found no plan
      Hash Join\\n  ->  Seq Scan on t | plan:2: the plan's first node has no row counts
      Sort  (cost=1..2 rows=1 width=4)\\n  ->  Seq Scan on t  (cost=0.00..1 | plan:2: this node has no row counts
      Result  (cost=1..2 rows=1 width=4)\\nResult  (cost=1..2 rows=1 width=4) | plan:2: a second plan
      [{"Plan": {\\n"Node Type": "Sort", | plan:2: the JSON is damaged or cut short
      [{"Plan": {"Node Type": "Seq Scan"}}] | has no row count
      [{"Plan": {"Node Type": "Seq Scan", "Plan Rows": "many"}}] | expected a number for the Plan Rows
      {"name": "other"} | expected one "Plan"
      """)
  void whatIsNoPlanIsRefusedWithItsCause(String text, String cause) {
    assertThatThrownBy(() -> scenario(text.replace("\\n", "\n")))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(cause);
  }

  @Test
  void aDamagedPlanGivesAValidScenarioOrAClearRefusal() {
    List<String> seeds =
        Stream.of(
                "subplans.txt",
                "parallel.json",
                "merge.txt",
                "recursive.txt",
                "update.txt",
                "parallel-estimated.txt")
            .map(PlanImportTest::plan)
            .toList();
    List<String> pieces =
        List.of(
            "",
            "0",
            "99999999999999999999",
            "-1",
            "1.2.3",
            "\n",
            "   ",
            "->",
            "\"",
            "[]",
            "null",
            "Gather",
            "Nested Loop",
            "Append",
            "Aggregate",
            "Hash",
            "Parallel",
            "Index",
            "CTE");
    Random random = new Random(Long.getLong("fuzz.seed", 1));
    int rounds = Integer.getInteger("fuzz.rounds", 150);
    int accepted = 0;
    for (int round = 0; round < rounds; round++) {
      List<String> tokens =
          new ArrayList<>(List.of(seeds.get(round % seeds.size()).split("\\b", -1)));
      for (int changes = 1 + random.nextInt(12); changes > 0; changes--) {
        tokens.set(random.nextInt(tokens.size()), pieces.get(random.nextInt(pieces.size())));
      }
      try {
        assertThat(scenario(String.join("", tokens))).contains("workload.query");
        accepted++;
      } catch (BadInputException e) {
        assertThat(e.getMessage()).startsWith("plan").doesNotContain("Exception");
      }
    }
    assertThat(accepted).as("both outcomes occur").isBetween(rounds / 50, rounds - rounds / 50);
  }
}
