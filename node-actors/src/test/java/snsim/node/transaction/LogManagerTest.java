package snsim.node.transaction;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import snsim.node.buffer.BufferManager;
import snsim.node.buffer.FileIo;
import snsim.node.machine.TestRun;

class LogManagerTest {
  @Test
  void theNextWriteIsAskedForBeforeTheCommitsOfTheLastOneAreAnswered() {
    StringBuilder steps = new StringBuilder();
    SpyNode.Observer recorder =
        (node, message) -> {
          if (message instanceof BufferManager.TransferPages write
              && write.kind() == FileIo.WRITE_LOG) {
            steps.append("write ");
          } else if (message instanceof TransactionManager.LogForced) {
            steps.append("answer ");
          }
          return true;
        };

    // The second commit comes during the first one's write.
    TestRun.of(
        """
        run { warmup = 0s, duration = 1s }
        database.t { tuples = 100, resident = 100% }
        workload.w { arrivals.terminals = 2, transaction { relation = t, updates = 1 } }
        shifts = [{ at = 1us, set.workload.w.arrivals.terminals = 0 }]
        """,
        1, node -> new SpyNode(node, recorder));

    assertThat(steps).hasToString("write write answer answer ");
  }
}
