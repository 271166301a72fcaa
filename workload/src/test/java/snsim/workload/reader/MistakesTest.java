package snsim.workload.reader;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static snsim.workload.reader.Readings.JOBS;
import static snsim.workload.reader.Readings.mistakes;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MistakesTest {
  @Test
  void allMistakesAreListedAtOnceWithLineKeyAndWhatWasExpected() {
    String text =
        """
        run.duration = 40
        machine {
          nodes = 2.7
          memroy = 4MiB
          cpu.discipline = lifo
        }
        database.A.tuples = 10
        workload.q {
          arrivals.rate = -1
          query.scan { relation = B, selectivity = 5 }
        }
        """;

    assertThat(mistakes(text))
        .satisfiesExactly(
            line ->
                assertThat(line)
                    .startsWith("scenario:1: run.duration: expected a time")
                    .contains("no unit"),
            line ->
                assertThat(line)
                    .isEqualTo("scenario:3: machine.nodes: expected a whole number, found \"2.7\""),
            line ->
                assertThat(line)
                    .isEqualTo("scenario:4: machine.memroy: unknown key; did you mean memory?"),
            line ->
                assertThat(line)
                    .startsWith(
                        "scenario:5: machine.cpu.discipline: expected one of fcfs, round-robin"),
            line ->
                assertThat(line)
                    .startsWith("scenario:9: workload.q.arrivals.rate: expected at least 0"),
            line ->
                assertThat(line)
                    .startsWith("scenario:10: workload.q.query.scan.relation: there is no")
                    .contains("A?"),
            line ->
                assertThat(line)
                    .startsWith(
                        "scenario:10: workload.q.query.scan.selectivity: expected at most 100%"));
  }

  @Test
  void aCheckAcrossKeysIsListedBesideAnUnrelatedSlip() {
    assertThat(mistakes("sede = 1\nworkload.jobs { steps = [{ cpu = 1ms }] }"))
        .satisfiesExactly(
            line -> assertThat(line).contains("did you mean seed?"),
            line ->
                assertThat(line)
                    .startsWith(
                        "scenario:2: workload.jobs.arrivals: expected exactly one of rate"));
  }

  @Test
  void aMistakeInAnOverrideNamesTheOption() {
    assertThat(mistakes(JOBS, "machine.nodes=0", "seed"))
        .containsExactly(
            "--set machine.nodes=0: machine.nodes: expected at least 1, found \"0\"",
            "--set seed: expected KEY=VALUE");
  }

  @Test
  void aPolicyNameIsCheckedThroughTheHook() {
    ScenarioReader reader =
        new ScenarioReader(
            kind -> kind.equals("join") ? List.of("opt-io-djp", "min-io") : List.of());

    assertThatThrownBy(
            () -> reader.readText(JOBS + "control.join-policy = minio", "a.conf", List.of()))
        .hasMessage(
            "a.conf:2: control.join-policy: there is no join policy \"minio\"; did you mean min-io?");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      workload = null | expected at least one class
      machine.network.latency = 0s | expected more than 0
      machine.network.latency = 0.1ns | does not round to 0
      machine.nodes = [1, 2] | several go in a `sweep`
      machine.nodes = 1.000 | without thousands separators
      machine.nodes = 100000 | at most 16384
      machine.cpu = 4 | expected an object with keys among count
      machine.memory = 8KiB | at least two pages of 8KiB
      machine.groups.g { from = 0%, to = 20% } | on 1 nodes the group is empty
      machine.groups.g { to = 2 } | at most the machine's 1 nodes
      run.duration = 2000d | expected at most
      run.warmup = soon | it may also be auto
      hardware = abacus | there is no preset
      workload.jobs.arrivals.terminals = 2 | found rate and terminals
      workload.jobs.arrivals.think-time = 1s | only `terminals` have a think time
      workload.jobs.arrivals.nodes = front | no entry of machine.groups named "front"
      workload.jobs.steps.0.disk = 1ms | found cpu and disk
      workload.jobs.steps.1.cpu = 1ms | of an element that the list has
      workload.jobs.steps.0.node = 1 | expected a node from 0 to 0
      database.A.tuple-size = 1B | database.A.tuples: missing
      database.A { tuples = 1, tuple-size = 1MB } | at most a page
      database.A { tuples = 1, placement.degree = 2 } | at most the 1 nodes of group all
      workload.jobs { arrivals { rate = null, terminals = 1 }, steps = [{ cpu = 0s }] } | the clock would never advance
      """)
  void aMistakeNamesItsCause(String set, String cause) {
    assertThat(mistakes(JOBS, set.contains("{") ? set.replaceFirst(" \\{", " = {") : set))
        .singleElement()
        .asString()
        .contains(cause);
  }

  @Test
  void dataLargerThanTheDisksIsRefusedWithTheNumbers() {
    String text =
        """
        machine.disks { count = 1, capacity = 8MiB }
        database.A { tuples = 20000, tuple-size = 400B }
        workload.q { arrivals.rate = 1, query.scan.relation = A }
        """;

    // 20 tuples a page make 1,000 pages, and the log takes 64.
    assertThat(mistakes(text))
        .singleElement()
        .asString()
        .startsWith("scenario:1:")
        .contains("1064 pages", "hold 1024 pages");
    assertThat(mistakes(text, "machine.disks.capacity = 1GB", "database.A.resident = 10%"))
        .singleElement()
        .asString()
        .contains("keeps 100 pages resident", "holds 50");
    assertThat(mistakes(text, "workload.q.query.scan.index = clustered"))
        .singleElement()
        .asString()
        .contains("A has no clustered index");
  }
}
