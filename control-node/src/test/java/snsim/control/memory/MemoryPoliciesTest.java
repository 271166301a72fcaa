package snsim.control.memory;

import static org.assertj.core.api.Assertions.assertThat;
import static snsim.control.PlainViews.policy;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import snsim.control.PlainViews.PlainNode;
import snsim.policy.MemoryPolicy;
import snsim.policy.MemoryPolicy.Allocation;
import snsim.policy.MemoryView;
import snsim.policy.NodeView;

/** A node can reserve 1,000 pages, and the transactions' index takes 101. */
class MemoryPoliciesTest {
  private record PlainMemory(
      int minimumPages, int maximumPages, int capacityPages, List<NodeView> nodes)
      implements MemoryView {}

  @ParameterizedTest
  @CsvSource({
    // The square root of 400 pages is 20, and that of 2,500 is 50.
    "minimum, 400, 20, 20",
    "conservative, 2500, 50, 50",
    "maximum, 400, 400, 400",
    "maximum, 2500, 1000, 1000",
    "available, 400, 20, 400",
    "greedy, 400, 20, 400",
    "greedy, 2500, 50, 990",
    "responsible, 400, 20, 400",
    "responsible, 2500, 50, 899"
  })
  void eachPolicyGivesThePagesWorkedOutOnPaper(String name, int tablePages, int min, int max) {
    assertThat(policy(MemoryPolicy.class, name).allocate(join(tablePages, 0)))
        .isEqualTo(new Allocation(min, max));
  }

  @Test
  void responsibleDividesItsMemoryAmongTheStreams() {
    assertThat(policy(MemoryPolicy.class, "responsible", "streams", "4").allocate(join(400, 0)))
        .isEqualTo(new Allocation(20, 899 / 4));
  }

  @Test
  void responsibleLeavesTheIndexAloneWhileOtherQueriesHoldMemory() {
    MemoryPolicy responsible = policy(MemoryPolicy.class, "responsible");
    assertThat(responsible.allocate(join(400, 800))).isEqualTo(new Allocation(20, 899 - 800));
    assertThat(responsible.allocate(join(400, 400))).isEqualTo(new Allocation(20, 400));
    assertThat(responsible.allocate(join(400, 1000))).isEqualTo(new Allocation(20, 20));
  }

  @Test
  void greedyLeavesItsSpareShare() {
    assertThat(policy(MemoryPolicy.class, "greedy", "spare", "75%").allocate(join(400, 0)))
        .isEqualTo(new Allocation(20, 250));
  }

  private static MemoryView join(int tablePages, int reservedPages) {
    NodeView node = new PlainNode(0, 0, 1000 - reservedPages, 1000, reservedPages, 101, 1);
    return new PlainMemory(
        (int) Math.sqrt(tablePages), Math.min(1000, tablePages), 1000, List.of(node));
  }
}
