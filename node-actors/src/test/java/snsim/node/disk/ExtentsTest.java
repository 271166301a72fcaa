package snsim.node.disk;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import snsim.node.machine.TestRun;

class ExtentsTest {
  private static double seconds(String operator, int extentPages) {
    return TestRun.of(
            """
            hardware = nvme-server
            run { warmup = 0s, duration = 70ms }
            machine { nodes = 2, memory = 4MiB, cpu.count = 2, extent-pages = %s }
            database { large.tuples = 300000, small.tuples = 60000 }
            workload.query {
              arrivals { terminals = 1, think-time = 0s }
              query { %s, result = store }
            }
            """
                .formatted(extentPages, operator))
        .responseSeconds("query");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "scan { relation = large, selectivity = 10% }",
        "join { degree = 2, inner.scan.relation = small, outer.scan.relation = large }"
      })
  void extentsChangeAResponseTimeByLessThanFivePercent(String operator) {
    assertThat(seconds(operator, 32)).isCloseTo(seconds(operator, 1), withinPercentage(5));
  }
}
