package snsim.cli.command;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@Tag("slow")
class TraceReplayTest {
  private Path folder;

  @BeforeEach
  void useFolder(@TempDir Path temporary) {
    folder = temporary;
  }

  @Test
  void eachRequestGetsTheResponseTimeOfAQueueWorkedOutOnPaper() throws IOException {
    Path scenario =
        write(
            "time_s,cpu_ms,took_ms\n3,500,\n0,2000,2100\n1,2000,2900\n9,5000,\n20,1,\n",
            """
        run { warmup = 0s, duration = 10s }
        workload.jobs {
          arrivals.trace { file = trace.csv, time-column = time_s, demand-column = cpu_ms, measured-column = took_ms }
          steps = [{ cpu = 1s }]
        }
        """);

    CommandResult outputs = run(scenario, "out");

    // First come, first served: the CPU is busy from 0 to 2, to 4, to 4.5, and from 9 on.
    assertThat(Files.readAllLines(folder.resolve("out/requests.csv")))
        .containsExactly(
            "point,replication,class,line,arrival_s,status,response_time_s,measured_s",
            "0,0,jobs,3,0,completed,2,2.1",
            "0,0,jobs,4,1,completed,3,2.9",
            "0,0,jobs,2,3,completed,1.5,",
            "0,0,jobs,5,9,completed,5,",
            "0,0,jobs,6,20,not-arrived,,");
    assertThat(outputs.err()).contains("1 of the trace's requests arrive after the run ends");
    assertThat(outputs.out()).contains("measured p95");
  }

  @Test
  void aTraceSetsTheLengthOfItsRunsAndTheSavedScenarioRepeatsThem() throws IOException {
    Path scenario =
        write(
            "time,cpu\n0,1s\n0,1s\n100s,1ms\n",
            """
        run.fairness = true
        workload.jobs { arrivals.trace { file = trace.csv, demand-column = cpu }, steps = [{ cpu = 1s }] }
        sweep { "workload.jobs.arrivals.trace.time-scale" = [1, 2] }
        """);

    assertThat(CommandResult.of("check", scenario).out())
        .contains("0 s of warm-up, 101 s measured", "201 s", "3 requests from 0 s to 100 s");
    run(scenario, "first");
    run(folder.resolve("first/scenario.conf"), "again");

    assertThat(responseSeconds("first")).containsExactly(1.0, 2.0, 0.001, 1.0, 2.0, 0.001);
    assertThat(folder.resolve("again/summary.json"))
        .hasSameBinaryContentAs(folder.resolve("first/summary.json"));
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 4})
  void rowsOfOneInstantAreServedInTheOrderOfTheirFilesAndLines(int nodes) throws IOException {
    Files.writeString(folder.resolve("a-later.csv"), "time,kind,cpu\n1s,c,16s\n");
    Path scenario =
        write(
            "time,kind,cpu\n1s,b,1s\n1s,b,2s\n1s,a,4s\n1s,b,8s\n",
            """
        run { warmup = 0s, duration = 60s }
        machine { nodes = 5, network.latency = 1us, groups.front { from = 0, to = %s } }
        workload.a {
          arrivals { trace { file = trace.csv, class-column = kind, demand-column = cpu }, nodes = front }
          steps = [{ cpu = 1s, node = 4 }]
        }
        workload.b = ${workload.a}
        workload.c = ${workload.a} { arrivals.trace.file = a-later.csv }
        """
                .formatted(nodes));

    run(scenario, "out");

    // One CPU serves 1, 2, 4, 8 and 16 s in turn. The results list a, then b, then c.
    assertThat(responseSeconds("out").stream().map(Math::round))
        .containsExactly(7L, 1L, 3L, 15L, 31L);
  }

  @Test
  void aStepAcrossAGroupTakesItsShareAndALatencyEachWay() throws IOException {
    Path scenario =
        write(
            "time,size\n0,3\n",
            """
        run.warmup = 0s
        machine { nodes = 4, network.latency = 10ms }
        workload.jobs {
          arrivals.trace { file = trace.csv, size-column = size }
          steps = [{ delay = 1s, distribution = constant }, { cpu = 4s, distribution = constant, across = all }]
        }
        """);

    run(scenario, "out");

    assertThat(responseSeconds("out")).containsExactly(1 + 3 * 4.0 / 4 + 0.02);
  }

  @Test
  void aSizeScalesWhatAQueryReadsUpToItsWholeRelation() throws IOException {
    String text =
        """
        run { warmup = 0s, duration = 1000s }
        database.A { tuples = 1000000, indexes = [clustered] }
        workload.q {
          arrivals.trace { file = trace.csv, size-column = rows, reference-size = 10000 }
          query { scan { relation = A, index = clustered, selectivity = 1% }, result = discard }
        }
        """;

    run(write("time,rows\n0,20000\n500s,80000\n", text), "out");

    List<Double> seconds = responseSeconds("out");
    assertThat(seconds.get(1) / seconds.get(0)).isCloseTo(4, withinPercentage(5));
    CommandResult refused =
        CommandResult.of("check", write("time,rows\n0,20000\n1s,2000000\n", text));
    assertThat(refused.exitCode()).isEqualTo(2);
    assertThat(refused.err()).contains("trace.csv:3", "more than all of its relation");
  }

  @Test
  void theExampleReplaysAlikeOnAnyPartitionsOnAWorkerAndFromItsResolvedFile() throws IOException {
    Path examples = Path.of("../../examples");
    run(
        examples.resolve("trace/sizing.conf"),
        "one",
        "--set",
        "sweep.machine.nodes=[6,8]",
        "--partitions",
        "1");
    Path resolved = folder.resolve("one/scenario.conf");

    run(resolved, "three", "--partitions", "3");
    run(resolved, "worker", "--partitions", "1", "--local-workers", "1");

    for (String other : List.of("three", "worker")) {
      for (String file : List.of("summary.json", "requests.csv")) {
        assertThat(folder.resolve(other).resolve(file))
            .hasSameBinaryContentAs(folder.resolve("one").resolve(file));
      }
    }
    long rows = Files.readAllLines(examples.resolve("trace/queries.csv")).size() - 1L;
    assertThat(responseSeconds("one")).hasSize((int) (2 * rows));
  }

  private Path write(String trace, String scenario) throws IOException {
    Files.writeString(folder.resolve("trace.csv"), trace);
    return Files.writeString(folder.resolve("scenario.conf"), scenario);
  }

  private CommandResult run(Path scenario, String out, String... options) {
    List<Object> arguments =
        new ArrayList<>(List.of("run", scenario, "--out", folder.resolve(out)));
    arguments.addAll(List.of(options));
    CommandResult outputs = CommandResult.of(arguments.toArray());
    assertThat(outputs.exitCode()).as(outputs.err()).isZero();
    return outputs;
  }

  private List<Double> responseSeconds(String out) throws IOException {
    return Files.readAllLines(folder.resolve(out).resolve("requests.csv")).stream()
        .skip(1)
        .map(line -> line.split(",", -1))
        .map(cells -> Double.valueOf(cells[cells.length - 2]))
        .toList();
  }

  @Test
  void shiftsMoveATraceToOtherNodesAndEndItWithoutLosingOrRepeatingARow() throws IOException {
    Path scenario =
        write(
            "time,cpu\n1s,1s\n1s,1s\n5s,1s\n5s,1s\n5s,1s\n8s,1s\n9s,1s\n",
            """
        run { warmup = 0s, duration = 20s }
        machine { nodes = 3, cpu.discipline = fcfs, groups { two.to = 2, one.from = 2 } }
        workload.jobs { arrivals { trace { file = trace.csv, demand-column = cpu }, nodes = two }, steps = [{ cpu = 1s }] }
        shifts = [
          { at = 5s, set.workload.jobs.arrivals.nodes = one }
          { at = 9s, set.workload.jobs.arrivals.rate = 0.1 }
        ]
        """);

    run(scenario, "out");

    // A shift comes before the rows of its instant. Two nodes serve two rows at once; one serves
    // three in
    // turn.
    assertThat(Files.readAllLines(folder.resolve("out/requests.csv")).stream().skip(1))
        .map(line -> line.split(",", 6)[5])
        .containsExactly(
            "completed,1,",
            "completed,1,",
            "completed,1,",
            "completed,2,",
            "completed,3,",
            "completed,1,",
            "not-arrived,,");
  }
}
