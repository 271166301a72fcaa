package snsim.testkit;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CostModelTest {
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
    String scenario = ControlKit.JOINS + ALONE.formatted(duration, selectivity);
    double best =
        IntStream.of(3, 6, 12, 24, 40)
            .mapToDouble(
                degree ->
                    SimulationKit.run(scenario + "workload.joins.query.join.degree = " + degree)
                        .meanResponseSeconds("joins"))
            .min()
            .orElseThrow();
    assertThat(SimulationKit.run(scenario).meanResponseSeconds("joins")).isLessThan(1.05 * best);
  }
}
