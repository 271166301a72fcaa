package snsim.workload.reader;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import snsim.workload.scenario.Machine;
import snsim.workload.scenario.NodeRange;

class ExamplesTest {
  static List<String> examples() {
    return ScenarioReader.examples();
  }

  @ParameterizedTest
  @MethodSource("examples")
  void anExampleReadsWithoutWarningsAndItsResolvedTextGivesTheSameStudy(String name) {
    Study study = Scenarios.example(name);

    assertThat(study.warnings()).isEmpty();
    Readings.assertSame(Scenarios.study(study.text()), study);
    Readings.assertSame(study.draft().build(), study);
  }

  @Test
  void unitsBecomeNanosecondsAndBytesAndSharesBecomeNodes() {
    Machine machine = Scenarios.example("joins-80").points().get(0).scenario().machine();

    assertThat(machine.hardwareOf(0).frames()).isEqualTo(50);
    assertThat(machine.disks().transferTimeNanos()).isEqualTo(400_000);
    assertThat(machine.nodesOf("a-nodes")).isEqualTo(new NodeRange(0, 16));
    assertThat(machine.nodesOf("b-nodes")).isEqualTo(new NodeRange(16, 80));
  }

  @Test
  void aMisspeltExampleNamesTheNearest() {
    assertThatThrownBy(() -> Scenarios.example("joins80"))
        .hasMessageContaining("did you mean joins-80?");
  }
}
