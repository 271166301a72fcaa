package snsim.cluster.split;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import org.junit.jupiter.api.Test;
import snsim.kernel.engine.Partitioning;
import snsim.workload.reader.Scenarios;

class NodeLoadsTest {
  @Test
  void busyNodesAreSharedOutWhereDealingInTurnWouldPutThemTogether() {
    int[] owners =
        owners(
            """
            machine.nodes = 8
            workload.jobs {
              arrivals.rate = 100
              steps = [{ node = 0, cpu = 1ms }, { node = 2, cpu = 1ms }]
            }
            """);

    assertThat(owners[0]).isNotEqualTo(owners[2]);
  }

  @Test
  void eachGroupIsSpreadEvenly() {
    int[] owners =
        owners(
            """
            machine { nodes = 16, groups.busy { from = 0%, to = 25% } }
            database.r { tuples = 100000, placement.nodes = busy }
            workload.scans { arrivals.terminals = 2, query.scan.relation = r }
            """);

    assertThat(Arrays.stream(owners, 0, 4).sum()).isEqualTo(2);
    assertThat(Arrays.stream(owners, 4, 16).sum()).isEqualTo(6);
  }

  private static int[] owners(String scenario) {
    return Partitioning.balanced(NodeLoads.of(Scenarios.parse(scenario)), 2).owners();
  }
}
