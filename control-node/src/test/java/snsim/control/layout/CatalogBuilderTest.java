package snsim.control.layout;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import snsim.control.registry.Policies;
import snsim.kernel.random.RandomStreams;
import snsim.workload.catalog.Catalog;
import snsim.workload.reader.Scenarios;

class CatalogBuilderTest {
  private static final String SCENARIO =
      """
      machine.nodes = 4
      database.tables { count = 6, skew = 1, tuples = 10000, tuple-size = 200B }
      workload.scans { arrivals.rate = 1, query.scan.relation = tables }
      """;

  @Test
  void theMembersOfAFamilyHaveTheHeatsOfItsSkew() {
    // Heats are 1, 1/2 ... 1/6. The fifth joins the fourth (0.45), and the sixth the third (0.33).
    assertThat(place("placement { strategy = bubba, degree = 1 }"))
        .hasToString("[[0], [1], [2], [3], [3], [2]]");
  }

  @Test
  void familiesAreWeighedByTheirClassesRates() {
    String scenario =
        SCENARIO
            + """
        database.tables.placement { strategy = bubba, degree = 1 }
        database.lookup { tuples = 100, placement { strategy = bubba, degree = 1 } }
        workload.rare { arrivals.rate = 0.3, query.scan.relation = lookup }
        """;
    // The hottest two tables have 1 / 2.45 and 0.5 / 2.45 scans a second.
    assertThat(dataNodes(scenario, "lookup")).containsExactly(List.of(1));
  }

  @ParameterizedTest
  @CsvSource({"100, 1, 1", "10000, 1, 50", "10000, 2, 25", "25000, 1, 125", "50000, 1, 128"})
  void theCacheContextRuleGivesEachDiskFivePages(int tuples, int disks, int degree) {
    String machine = "machine { nodes = 128, disks { model = mechanical, count = " + disks + " } }";
    assertThat(place("tuples = " + tuples + ", placement.degree = cache-context", machine).get(0))
        .hasSize(degree);
  }

  @ParameterizedTest
  @CsvSource({"10000, 20", "40000, 40", "1000000, 128"})
  void theSquareRootRuleBalancesStartingAgainstWork(int tuples, int degree) {
    // A node costs 25,000 instructions to start and end, and a tuple 1,000 to read, on free disks.
    String machine =
        """
        machine { nodes = 128, disks { access-time = 0s, controller-time = 0s, transfer-time = 0s, prefetch-time = 0s } }
        costs { start-scan = 6000, end-scan = 4000, read-tuple = 1000, start-io = 0 }
        """;
    assertThat(place("tuples = " + tuples + ", placement.degree = square-root", machine).get(0))
        .hasSize(degree);
  }

  private static List<List<Integer>> place(String keys, String... more) {
    return dataNodes(
        SCENARIO + "database.tables { " + keys + " }\n" + String.join("\n", more), "tables");
  }

  private static List<List<Integer>> dataNodes(String text, String relation) {
    Catalog catalog =
        CatalogBuilder.catalog(Scenarios.parse(text), new RandomStreams(1, 0), Policies.builtIn());
    return catalog.family(relation).members().stream()
        .map(member -> Arrays.stream(member.nodes()).boxed().toList())
        .toList();
  }
}
