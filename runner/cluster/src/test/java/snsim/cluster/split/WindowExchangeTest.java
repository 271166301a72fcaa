package snsim.cluster.split;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import snsim.cluster.ClusterProtocol;
import snsim.cluster.wire.Codec;
import snsim.control.registry.Policies;
import snsim.kernel.Model;
import snsim.kernel.Time;
import snsim.kernel.engine.ActorHost;
import snsim.kernel.engine.Engine;
import snsim.kernel.engine.LocalEngine;
import snsim.kernel.engine.Partition;
import snsim.kernel.engine.PartitionReading;
import snsim.kernel.engine.Partitioning;
import snsim.kernel.engine.RunReading;
import snsim.kernel.engine.Threading;
import snsim.kernel.phold.Phold;
import snsim.node.machine.MachineModel;
import snsim.workload.reader.ScenarioReader;
import snsim.workload.reader.Study;
import snsim.workload.scenario.Scenario;
import snsim.workload.trace.TraceRows;

@Tag("slow")
class WindowExchangeTest {
  private static final ActorHost HOST = new ActorHost();

  @AfterAll
  static void stopActors() {
    HOST.close();
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 7})
  void anyPartitionsWithBatchesInAnyOrderGiveTheRunOfOneThread(int partitions) {
    Model fiveProcesses = new Phold(5, 8, 1);

    assertSameAsOneThread(fiveProcesses, partitions, 100 * Phold.UNIT_NANOS + 123);
  }

  static List<Path> identityScenarios() throws IOException {
    try (Stream<Path> files = Files.list(Path.of("../api/src/test/resources/identity"))) {
      return files.filter(file -> file.toString().endsWith(".conf")).sorted().toList();
    }
  }

  /** This is what finds a message that holds something which Kryo may not write. */
  @ParameterizedTest
  @MethodSource("identityScenarios")
  void everyFeaturesMessagesPassThroughKryoUnchanged(Path file) throws IOException {
    Study study = new ScenarioReader().read(file.toString(), List.of());
    Scenario scenario = study.points().get(0).scenario();
    long end = Math.min(scenario.run().durationNanos(), 5 * Time.SECOND);

    assertSameAsOneThread(new MachineModel(scenario, 0, Policies.builtIn(), traces(study)), 2, end);
  }

  private static void assertSameAsOneThread(Model model, int partitions, long end) {
    Partitioning whole = Partitioning.interleaved(model.nodes(), 1);
    try (Engine alone = new LocalEngine(HOST, model, whole, Threading.FASTEST);
        Mesh mesh = new Mesh(model, partitions)) {
      for (long goal : new long[] {end / 3, end / 3, end}) {
        alone.advanceTo(goal);
        RunReading expected = alone.read();
        RunReading split = mesh.advanceAndRead(goal);

        assertThat(split.events()).isEqualTo(expected.events());
        assertThat(split.fingerprint()).isEqualTo(expected.fingerprint());
      }
      assertThat(alone.read().events()).isPositive();
    }
  }

  /** Partitions whose links each keep their order, but take turns at random. */
  private static final class Mesh implements AutoCloseable {
    private final Codec codec = new Codec(ClusterProtocol.TYPES);
    private final Random random = new Random(1);
    private final List<Partition> partitions = new ArrayList<>();
    private final List<WindowExchange> exchanges = new ArrayList<>();
    private final List<Queue<byte[]>> links = new ArrayList<>();
    private final int size;

    Mesh(Model model, int size) {
      this.size = size;
      Partitioning partitioning = Partitioning.interleaved(model.nodes(), size);
      Stream.generate(ArrayDeque<byte[]>::new).limit((long) size * size).forEach(links::add);
      for (int index = 0; index < size; index++) {
        int row = index * size;
        Partition partition = new Partition(HOST, model, partitioning, index);
        WindowExchange.BatchSender post = (peer, batch) -> links.get(row + peer).add(batch);
        partitions.add(partition);
        exchanges.add(new WindowExchange(partition, partitioning, index, codec, post));
      }
    }

    RunReading advanceAndRead(long goal) {
      int started = 0;
      int reached = 0;
      while (started < size || links.stream().anyMatch(link -> !link.isEmpty())) {
        int link = random.nextInt(links.size());
        if (!links.get(link).isEmpty()) {
          reached +=
              exchanges.get(link % size).receive(link / size, links.get(link).remove()) ? 1 : 0;
        } else if (started < size) {
          reached += exchanges.get(started++).advanceTo(goal) ? 1 : 0;
        }
      }
      assertThat(reached).isEqualTo(size);
      return new RunReading(
          goal,
          partitions.stream()
              .map(each -> codec.decode(codec.encode(each.read(goal)), PartitionReading.class))
              .toList());
    }

    @Override
    public void close() {
      partitions.forEach(Partition::close);
    }
  }

  private static Map<String, TraceRows> traces(Study study) {
    Map<String, TraceRows> rows = new TreeMap<>();
    study
        .traces()
        .replays(study.points().get(0).scenario())
        .forEach((name, replay) -> rows.put(name, replay.rows()));
    return rows;
  }
}
