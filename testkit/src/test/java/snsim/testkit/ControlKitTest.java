package snsim.testkit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.pekko.actor.testkit.typed.javadsl.ActorTestKit;
import org.junit.jupiter.api.Test;
import snsim.policy.DataPlacementPolicy;
import snsim.policy.MemoryPolicy;
import snsim.policy.PolicyDefinition;

class ControlKitTest {
  private static final String BY_FREE_MEMORY =
      ControlKit.JOINS + "control.join-policy = su-noio-lum\n";

  @Test
  void reportsReachTheActorInAnActorTestKitToo() {
    ActorTestKit actors = ActorTestKit.create();
    try {
      ControlKit control = ControlKit.start(actors, BY_FREE_MEMORY);
      IntStream.of(0, 2, 4, 6, 7).forEach(node -> control.report(node, 0, 0, 10));

      SubmittedQuery query = control.submit("joins");
      assertThat(query.nodes()).containsExactly(1, 3, 5);
      assertThat(query.allocation()).isEqualTo(new MemoryPolicy.Allocation(7, 44));
    } finally {
      actors.shutdownTestKit();
    }
  }

  @Test
  void afterAShiftEachNodeReportsItsNewSpeed() {
    ControlKit control =
        ControlKit.start(ControlKit.JOINS + "machine.nodes = 20\ncontrol.join-policy = predictive")
            .shift("machine.groups.slow { from = 5, to = 20, cpu.speed = 10% }");
    IntStream.range(0, 20).forEach(node -> control.report(node, 0, 0, 49));

    assertThat(control.submit("joins").nodes()).isNotEmpty().isSubsetOf(0, 1, 2, 3, 4);
  }

  @Test
  void aHeldQueryIsPlacedWhenTheClockReachesTheNextReview() {
    ControlKit control =
        ControlKit.start(
            ControlKit.JOINS
                + """
        workload.other { arrivals.rate = 1, target-time = 100ms, steps = [{ cpu = 1ms }] }
        control.admission-policy = hold-transaction-time
        """);
    control.submit("joins").finish();
    SubmittedQuery query =
        control.reportCompleted("other", 10, Duration.ofMillis(150)).submit("joins");
    control.advance(Duration.ofSeconds(1));
    assertThat(query.isPlaced()).isFalse();
    assertThatThrownBy(query::nodes).hasMessageContaining("the admission policy still holds it");

    control.reportCompleted("other", 10, Duration.ofMillis(40)).advance(Duration.ofSeconds(1));
    assertThat(query.held()).isEqualTo(Duration.ofMillis(1250));
  }

  @Test
  void theDataNodesAreThoseOfTheRelationsGroup() {
    ControlKit control =
        ControlKit.start(
            BY_FREE_MEMORY
                + "machine.groups.a { from = 2, to = 4 }\ndatabase.A.placement.nodes = a");
    assertThat(control.dataNodes("A")).containsExactly(List.of(2, 3));
  }

  @Test
  void aPlacementPolicysFaultFailsTheTest() {
    PolicyDefinition<?> faulty =
        PolicyDefinition.of(
            DataPlacementPolicy.class,
            "faulty",
            "Goes wrong.",
            settings -> (relations, random) -> List.of());
    assertThatThrownBy(
            () ->
                ControlKit.start(
                    BY_FREE_MEMORY + "database.A.placement { degree = 2, strategy = faulty }",
                    faulty))
        .isInstanceOf(AssertionError.class)
        .hasMessageContaining("'faulty' placed 0 of 1 relations");
  }
}
