package snsim.workload.scenario;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import snsim.workload.reader.Scenarios;

class TerminalLayoutTest {
  private static final int NODES = 4;

  /** Each class is given as its terminals and its group, such as "3 all". */
  private static Scenario scenario(String... classes) {
    StringBuilder text =
        new StringBuilder(
            "machine { nodes = 4, groups { low { from = 0, to = 2 }, last { from = 3, to = 4 } } }\n");
    for (int i = 0; i < classes.length; i++) {
      String[] words = classes[i].split(" ", -1);
      text.append(
          "workload.c%s { arrivals { terminals = %s, nodes = %s }, steps = [{ cpu = 1s }] }\n"
              .formatted(i, words[0], words[1]));
    }
    return Scenarios.parse(text.toString());
  }

  private static int[] ofClass(TerminalLayout layout, int workloadClass) {
    return IntStream.range(0, NODES).map(node -> layout.at(workloadClass, node)).toArray();
  }

  private static int[] totals(TerminalLayout layout, int classes) {
    return IntStream.range(0, NODES)
        .map(node -> IntStream.range(0, classes).map(each -> layout.at(each, node)).sum())
        .toArray();
  }

  @Test
  void aSingleClassFillsTheLowestNodesFirstAndEmptiesThemLast() {
    TerminalLayout layout = TerminalLayout.of(scenario("7 all"));

    assertThat(ofClass(layout, 0)).containsExactly(2, 2, 2, 1);
    assertThat(ofClass(layout.after(scenario("5 all")), 0)).containsExactly(2, 1, 1, 1);
  }

  @Test
  void theTerminalsThatClassesHaveLeftOverGoToDifferentNodes() {
    TerminalLayout layout = TerminalLayout.of(scenario("1 all", "6 all", "3 all", "2 all"));

    assertThat(totals(layout, 4)).containsOnly(3);
    assertThat(ofClass(layout, 1)).containsExactlyInAnyOrder(1, 1, 2, 2);
  }

  @Test
  void aClassThatMayGoAnywhereLeavesRoomForThoseOfSmallerGroups() {
    TerminalLayout layout = TerminalLayout.of(scenario("1 all", "1 low", "1 low", "1 last"));

    assertThat(totals(layout, 4)).containsOnly(1);
  }

  @Test
  void aShiftFillsTheEmptiestNodesAndMovesNoTerminal() {
    TerminalLayout first = TerminalLayout.of(scenario("1 all", "1 all", "0 all"));
    TerminalLayout grown = first.after(scenario("3 all", "1 all", "0 all"));
    TerminalLayout swapped = grown.after(scenario("0 all", "1 all", "3 all"));

    assertThat(ofClass(grown, 0)).containsExactly(1, 0, 1, 1);
    assertThat(ofClass(swapped, 1)).containsExactly(0, 1, 0, 0).isEqualTo(ofClass(first, 1));
    assertThat(totals(swapped, 3)).containsOnly(1);
  }
}
