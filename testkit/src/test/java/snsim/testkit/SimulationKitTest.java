package snsim.testkit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import snsim.policy.JoinPolicy;
import snsim.policy.PolicyDefinition;

@Tag("slow")
class SimulationKitTest {
  private static final String SHORT = ControlKit.JOINS + "run { warmup = 0s, duration = 10s }\n";

  @Test
  void aUsersPolicyPlacesTheJoinsOfAWholeRun() {
    SimulationKit run =
        SimulationKit.run(
            SHORT + "control.join-policy = mine",
            define((operator, machine, random) -> List.of(1, 3, 5, 7)));
    assertThat(run.meanJoinDegree("joins")).isEqualTo(4);
    assertThat(run.meanResponseSeconds("joins")).isPositive();
    assertThat(run.summaryJson()).contains("\"join_degree\"");
  }

  @Test
  void aPolicyThatThrowsEndsTheRunWithItsNameItsViewAndTheTime() {
    PolicyDefinition<?> policy =
        define(
            (operator, machine, random) -> {
              throw new IllegalStateException("no idea");
            });
    assertThatThrownBy(() -> SimulationKit.run(SHORT + "control.join-policy = mine", policy))
        .hasMessageContainingAll(
            "s of simulated time, the join policy 'mine' threw",
            "no idea",
            "SimulationKitTest.java",
            "node 7: cpu");
  }

  @Test
  void reportsCostEachNodeOneMessageAnInterval() {
    // 5,000 instructions at 20 MIPS every 10 ms.
    SimulationKit run =
        SimulationKit.run(
            ControlKit.JOINS
                + "workload.joins.arrivals.rate = 0\ncontrol.report-interval = 10ms\nrun.duration = 1s");
    assertThat(run.cpuUtilization()).isCloseTo(0.025, within(1e-6));
  }

  @Test
  void noReportsAreSentWhenThereAreOnlySteps() {
    SimulationKit run =
        SimulationKit.run(
            "workload.naps { arrivals.terminals = 1, steps = [{ delay = 100ms, distribution = constant }] }");
    assertThat(run.cpuUtilization()).isZero();
    assertThat(run.throughputPerSecond("naps")).isCloseTo(10, within(0.1));
  }

  @Test
  void aFigureIsFoundByItsNameAndOneWithoutSamplesFailsTheTest() {
    SimulationKit run =
        SimulationKit.run(
            "workload.naps { arrivals.terminals = 1, steps = [{ delay = 100ms, distribution = constant }] }");
    assertThat(run.figure("naps.delay_s")).isCloseTo(0.1, within(1e-9));
    assertThat(run.figure("version_pool_pages")).isZero();
    assertThatThrownBy(() -> run.figure("naps.join_degree"))
        .isInstanceOf(AssertionError.class)
        .hasMessageContaining("no naps.join_degree");
  }

  @Test
  void aDelayBringsTheResponseTimeUpToItsTarget() {
    SimulationKit run =
        SimulationKit.run(
            ControlKit.JOINS
                + """
        run { warmup = 10s, duration = 60s }
        workload.joins { arrivals { rate = null, terminals = 1 }, target-time = 3s }
        control.admission-policy = match-query-time
        """);
    assertThat(run.meanResponseSeconds("joins")).isCloseTo(3, withinPercentage(1));
  }

  private static PolicyDefinition<?> define(JoinPolicy policy) {
    return PolicyDefinition.of(JoinPolicy.class, "mine", "For a test.", settings -> policy);
  }
}
