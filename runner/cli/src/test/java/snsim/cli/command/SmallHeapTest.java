package snsim.cli.command;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import snsim.experiment.TestStudies;

/** Runs everything in one fresh JVM with a heap of 64 MB, and then looks at what came of it. */
@Tag("slow")
class SmallHeapTest {
  /** Half a million requests in 2,000 s: a leak of 100 bytes for each would fill the heap. */
  private static final String MIXED =
      """
      run.warmup = 0s
      machine { nodes = 2, memory = 1MiB, log.write-time = 1ms }
      database.rows { tuples = 400, tuple-size = 100B }
      workload {
        jobs { arrivals.rate = 200, steps = [{ cpu = 1ms }] }
        updates { arrivals.rate = 50, transaction { relation = rows, updates = 1 } }
        joins { arrivals.rate = 1, query.join { inner.scan.relation = rows, outer.scan.relation = rows } }
      }
      """;

  /** Fifty readers queue behind a writer of the only tuple, and wake together. */
  private static final String WAITERS =
      """
      run { warmup = 0s, duration = 5s }
      machine { nodes = 2, log.write-time = 200ms }
      database.row.tuples = 1
      workload {
        readers { arrivals { terminals = 50, think-time = 10ms }, transaction.relation = row }
        writer { arrivals.terminals = 1, transaction { relation = row, updates = 1 } }
      }
      """;

  /** The second point needs gigabytes. */
  private static final String TOO_LARGE =
      TestStudies.QUEUE
          + """
          workload.idle { arrivals { terminals = 1000000, think-time = 900d }, steps = [{ cpu = 1ms }] }
          sweep.variants.size {
            small { workload.idle = null }
            huge { workload { more = ${workload.idle}, most = ${workload.idle} } }
          }
          """;

  @TempDir private static Path folder;
  private static Map<String, CommandResult> outputs;

  /** Lines that take a valid scenario past a limit, and what the refusal says. */
  record Excess(String name, String lines, String refusal) {
    @Override
    public String toString() {
      return name;
    }
  }

  static List<Excess> excesses() {
    return List.of(
        new Excess("file", "#".repeat(40 << 20), "limit of 4 MiB"),
        new Excess("elements", "a = [" + "1,".repeat(1_000_000) + "]", "limit of 100"),
        new Excess("nesting", "a = " + "[".repeat(100_000), "limit of 200 levels"),
        new Excess("includes", "include \"includes.conf\"", "include"),
        new Excess("substitutions", repeated(501, "a# = ${machine.nodes}"), "limit of 500"),
        new Excess("doubling", "a = xx\n" + "a = ${a}${a}\n".repeat(60), "limit of"),
        new Excess("value", "name = " + "x".repeat(5000), "limit of 4096"),
        new Excess("nodes", "machine.nodes = 2000000000", "at most 16384"),
        new Excess(
            "terminals",
            "workload.jobs.arrivals { rate = null, terminals = 2000000000 }",
            "at most 1000000"),
        new Excess(
            "classes",
            repeated(1001, "workload.c# { arrivals.rate = 1, steps = [{ cpu = 1ms }] }"),
            "limit of 1000"),
        new Excess(
            "shifts",
            "shifts = [" + repeated(1001, "{ at = #s, set.workload.jobs.arrivals.rate = 1 }") + "]",
            "at most 1000"),
        new Excess("groups", repeated(101, "machine.groups.g#.from = 0"), "limit of 100"),
        new Excess(
            "fragments",
            "machine.nodes = 16384, database.r { tuples = 1, count = 100000 }",
            "limit is 1000000"),
        new Excess("range", "sweep.seed { from = 1, to = 1e15, step = 1 }", "limit of 10000"),
        new Excess(
            "points",
            "sweep { seed { from = 1, to = 9000, step = 1 }, machine.nodes { from = 1, to = 9000, step = 1 } }",
            "limit of 10000"),
        new Excess("time", "run.duration = 1e30s", "at most 86400000s"));
  }

  @BeforeAll
  static void runInOneJvm() throws IOException, InterruptedException {
    Map<String, List<String>> commands = new LinkedHashMap<>();
    for (Excess excess : excesses()) {
      commands.put(excess.name(), command(excess.name(), TestStudies.QUEUE + excess.lines()));
    }
    commands.put("waiters", command("waiters", WAITERS));
    commands.put("short", command("short", MIXED + "run.duration = 20s"));
    commands.put("long", command("long", MIXED + "run.duration = 2000s"));
    commands.put("too-large", command("too-large", TOO_LARGE));
    outputs = FreshJvm.run("-Xmx64m", commands, folder);
  }

  @ParameterizedTest
  @MethodSource("excesses")
  void inputPastALimitIsRefusedWithThatLimit(Excess excess) {
    CommandResult refused = outputsOf(excess.name());

    assertThat(refused.err()).contains(excess.name() + ".conf", excess.refusal());
    assertThat(refused.exitCode()).isEqualTo(2);
    assertThat(folder.resolve(excess.name())).doesNotExist();
  }

  @Test
  void aRunAHundredTimesAsLongFitsTheSameHeap() throws IOException {
    assertThat(outputsOf("short").exitCode()).as(outputsOf("short").err()).isZero();
    assertThat(outputsOf("long").exitCode()).as(outputsOf("long").err()).isZero();
    assertThat(points("long").at("/0/classes/updates/completed").asInt())
        .isBetween(98_000, 102_000);
  }

  @Test
  void fiftyLockWaitersWakeInTheSameOrderInAnotherJvm() throws IOException {
    Path here = folder.resolve("here");
    CommandResult.of("run", folder.resolve("waiters.conf"), "--out", here);

    JsonNode readers = points("waiters").at("/0/classes/readers");
    assertThat(readers.at("/time_spent_s/locks").asDouble()).isGreaterThan(0.1);
    assertThat(folder.resolve("waiters/summary.json"))
        .hasSameBinaryContentAs(here.resolve("summary.json"));
  }

  @Test
  void runningOutOfMemoryGivesOneMessageAndKeepsTheFinishedPoint() throws IOException {
    CommandResult failed = outputsOf("too-large");

    assertThat(failed.err().lines().filter(line -> !line.contains(" simulated")))
        .singleElement()
        .asString()
        .startsWith("error: size=huge: out of memory; give Java a larger heap");
    assertThat(failed.exitCode()).isEqualTo(1);
    assertThat(points("too-large"))
        .extracting(point -> point.path("status").asText())
        .containsExactly("ok", "failed");
    assertThat(folder.resolve("too-large/.runs")).isNotEmptyDirectory();
  }

  private static List<String> command(String name, String scenario) throws IOException {
    Path file = Files.writeString(folder.resolve(name + ".conf"), scenario);
    return List.of("run", file.toString(), "--jobs", "1", "--out", folder.resolve(name).toString());
  }

  private static CommandResult outputsOf(String name) {
    return requireNonNull(outputs.get(name));
  }

  private static JsonNode points(String name) throws IOException {
    return new ObjectMapper()
        .readTree(folder.resolve(name + "/summary.json").toFile())
        .get("points");
  }

  /** Repeats a line, with its number in place of {@code #}. */
  private static String repeated(int times, String line) {
    return IntStream.rangeClosed(1, times)
        .mapToObj(number -> line.replace("#", Integer.toString(number)) + "\n")
        .collect(Collectors.joining());
  }
}
