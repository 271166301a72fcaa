package snsim.node.buffer;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import snsim.kernel.engine.SimulationFailure;
import snsim.node.machine.TestRun;

class ResidencyTest {
  /** Twenty relations of 30 pages fit twenty nodes of 50 only if no node is drawn twice. */
  @Test
  void aPlacementThatOverfillsANodeIsRefusedWithTheNumbers() {
    String scenario =
        """
        machine { nodes = 20, memory = 400KiB }
        database.hot {
          count = 20, tuples = 600, resident = 100%
          placement { degree = 1, strategy = random }
        }
        workload.reads { arrivals.rate = 1, query.scan.relation = hot }
        """;

    assertThatThrownBy(() -> TestRun.of(scenario))
        .isInstanceOf(SimulationFailure.class)
        .hasMessageContainingAll("pages resident, but its memory holds 50", "machine.memory");
  }
}
