package example;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;
import snsim.policy.PolicyDefinition;
import snsim.testkit.ControlKit;
import snsim.testkit.PolicyContract;
import snsim.testkit.SimulationKit;

/** Inherits the tests that every policy must pass, and adds its own. */
class AvoidBusyTest extends PolicyContract {
  private static final String SCENARIO =
      ControlKit.JOINS
          + "control.join-policy = avoid-busy\n"
          + "workload.joins.query.join.single-user-optimum = 8\n";

  @Override
  protected PolicyDefinition<?> policy() {
    return AvoidBusy.DEFINITION;
  }

  @Test
  void leavesOutBusyNodes() {
    ControlKit control = ControlKit.start(SCENARIO);
    control.report(2, 0.9, 0.1, 49).report(5, 0.7, 0.1, 49);
    control.advance(Duration.ofMillis(100));
    assertEquals(List.of(0, 1, 3, 4, 6, 7), control.submit("joins").nodes());
  }

  @Test
  void takesItsLimitFromTheScenario() {
    ControlKit control = ControlKit.start(SCENARIO + "control.settings.avoid-busy.limit = 80%");
    control.report(2, 0.9, 0.1, 49).report(5, 0.7, 0.1, 49);
    assertEquals(List.of(0, 1, 3, 4, 5, 6, 7), control.submit("joins").nodes());
  }

  @Test
  void usesFewerProcessorsWithALowerLimit() {
    SimulationKit strict = SimulationKit.run(SCENARIO + "control.settings.avoid-busy.limit = 10%");
    SimulationKit lax = SimulationKit.run(SCENARIO + "control.settings.avoid-busy.limit = 100%");
    assertTrue(strict.meanJoinDegree("joins") < lax.meanJoinDegree("joins"));
  }
}
