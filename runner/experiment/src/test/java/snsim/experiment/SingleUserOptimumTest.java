package snsim.experiment;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Checks the cost model's best degree against simulated joins, which control-node cannot run. */
@Tag("slow")
class SingleUserOptimumTest {
  private static final String JOINS =
      """
      run { warmup = 2s, duration = 20s }
      machine { nodes = 8, memory = 400KiB }
      database {
        A { tuples = 250000, tuple-size = 400B, indexes = [clustered] }
        B { tuples = 1000000, tuple-size = 400B, indexes = [clustered] }
      }
      workload.joins {
        arrivals.rate = 2
        query.join {
          inner.scan { relation = A, index = clustered, selectivity = 1% }
          outer.scan { relation = B, index = clustered, selectivity = 1% }
        }
      }
      """;

  private static final String ALONE =
      """
      run { warmup = 0s, duration = %s }
      machine { nodes = 40, groups { a { to = 20%% }, b { from = 20%% } } }
      database { A.placement.nodes = a, B.placement.nodes = b }
      workload.joins {
        arrivals { rate = null, terminals = 1, nodes = b }
        query.join { inner.scan.selectivity = %s, outer.scan.selectivity = %2$s }
      }
      control.join-policy = su-opt-random
      """;

  @ParameterizedTest
  @CsvSource({"0.1%, 3s", "1%, 6s"})
  void theSingleUserOptimumIsWithinFivePercentOfTheBestSimulatedDegree(
      String selectivity, String duration) {
    String scenario = JOINS + ALONE.formatted(duration, selectivity);
    double best =
        IntStream.of(3, 6, 12, 24, 40)
            .mapToDouble(
                degree ->
                    responseSeconds(scenario + "workload.joins.query.join.degree = " + degree))
            .min()
            .orElseThrow();
    assertThat(responseSeconds(scenario)).isLessThan(1.05 * best);
  }

  private static double responseSeconds(String scenario) {
    return TestStudies.first(TestStudies.point(scenario, "run.checked=true")).responseTime().mean();
  }
}
