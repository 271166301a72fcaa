package snsim.testkit;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class PredictiveTest {
  private static final String SCENARIO =
      ControlKit.JOINS + "machine.nodes = 20\ncontrol.join-policy = predictive\n";

  @Test
  void itKeepsOffBusyNodesAndNodesWithoutMemory() {
    ControlKit control = ControlKit.start(SCENARIO).report(3, 0.95, 0, 49).report(4, 0, 0, 0);
    assertThat(control.submit("joins").nodes()).hasSizeGreaterThanOrEqualTo(3).doesNotContain(3, 4);
  }

  @Test
  void itKeepsOffAStraggler() {
    ControlKit control =
        ControlKit.start(SCENARIO)
            .shift("machine.groups.slow { from = 5, to = 20, cpu.speed = 10% }");
    IntStream.range(0, 20).forEach(node -> control.report(node, 0, 0, 49));
    assertThat(control.submit("joins").nodes()).isSubsetOf(0, 1, 2, 3, 4);
  }

  @Test
  void itSpreadsOutToAvoidTemporaryFiles() {
    // Nodes of 9 pages hold the table's 131.25 only if there are 15 of them.
    assertThat(ControlKit.start(SCENARIO + "machine.memory = 80KiB").submit("joins").nodes())
        .hasSizeGreaterThanOrEqualTo(15);
  }

  @Test
  void itKnowsOfReservationsThatNoReportShowsYet() {
    ControlKit control = ControlKit.start(SCENARIO + "workload.joins.query.join.degree = 3");
    List<Integer> first = control.submit("joins").nodes();
    first.forEach(node -> control.report(node, 0, 0, 49));
    IntStream.range(0, 20)
        .filter(node -> !first.contains(node))
        .forEach(node -> control.report(node, 0.1, 0, 49));
    assertThat(control.submit("joins").nodes()).doesNotContainAnyElementsOf(first);
  }
}
