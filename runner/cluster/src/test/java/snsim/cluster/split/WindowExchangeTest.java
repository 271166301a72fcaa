package snsim.cluster.split;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import snsim.cluster.ClusterProtocol;
import snsim.cluster.channel.PartitionLinks;
import snsim.cluster.channel.WorkerPort;
import snsim.cluster.wire.Codec;
import snsim.control.registry.Policies;
import snsim.kernel.Model;
import snsim.kernel.Time;
import snsim.kernel.engine.ActorHost;
import snsim.kernel.engine.Engine;
import snsim.kernel.engine.LocalEngine;
import snsim.kernel.engine.ModeChoice;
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

@Timeout(240)
@Tag("slow")
class WindowExchangeTest {
  private static final ActorHost HOST = new ActorHost();

  @AfterAll
  static void stopActors() {
    HOST.close();
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 7})
  void anyPartitionsInEitherModeGiveTheRunOfOneThread(int partitions) throws Exception {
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
  void everyFeaturesMessagesPassThroughKryoUnchanged(Path file) throws Exception {
    Study study = new ScenarioReader().read(file.toString(), List.of());
    Scenario scenario = study.points().get(0).scenario();
    long end = Math.min(scenario.run().durationNanos(), 5 * Time.SECOND);

    assertSameAsOneThread(new MachineModel(scenario, 0, Policies.builtIn(), traces(study)), 2, end);
  }

  private static void assertSameAsOneThread(Model model, int partitions, long end)
      throws Exception {
    Partitioning whole = Partitioning.interleaved(model.nodes(), 1);
    try (Engine alone = new LocalEngine(HOST, model, whole, Threading.FASTEST);
        Mesh mesh = new Mesh(model, partitions)) {
      for (long goal : new long[] {end / 3, end / 3, end / 2, 2 * end / 3, end}) {
        alone.advanceTo(goal);
        RunReading expected = alone.read();
        RunReading split = mesh.advanceAndRead(goal);

        assertThat(split.events()).isEqualTo(expected.events());
        assertThat(split.fingerprint()).isEqualTo(expected.fingerprint());
      }
      assertThat(alone.read().events()).isPositive();
    }
  }

  /** Partitions that are dealt to two workers' ports in turn, each with a thread. */
  private static final class Mesh implements AutoCloseable {
    private final List<WorkerPort> ports = List.of(openPort(), openPort());
    private final List<ExecutorService> threads = new ArrayList<>();
    private final List<Partition> partitions = new ArrayList<>();
    private final List<PartitionLinks> links;
    private final List<WindowExchange> exchanges = new ArrayList<>();
    private volatile boolean closed;

    Mesh(Model model, int size) throws Exception {
      Partitioning partitioning = Partitioning.interleaved(model.nodes(), size);
      UUID secret = UUID.randomUUID();
      Stream.generate(Executors::newSingleThreadExecutor).limit(size).forEach(threads::add);
      links = onEach(i -> new PartitionLinks(ports.get(i % 2), secret, i, size, () -> closed));
      List<InetSocketAddress> addresses = new ArrayList<>();
      for (int i = 0; i < size; i++) {
        partitions.add(new Partition(HOST, model, partitioning, i));
        Codec codec = new Codec(ClusterProtocol.TYPES);
        ModeChoice restless = new ModeChoice(2, 1, 0); // It tries the other mode at every chance.
        exchanges.add(
            new WindowExchange(
                partitions.get(i).runner(), partitioning, i, codec, links.get(i), restless));
        addresses.add(ports.get(i % 2).address());
      }
      onEach(
          i -> {
            links.get(i).connect(addresses);
            return true;
          });
    }

    RunReading advanceAndRead(long goal) {
      List<PartitionReading> readings =
          onEach(
              i -> {
                exchanges.get(i).advanceTo(goal);
                return partitions.get(i).read(goal);
              });
      Codec codec = new Codec(ClusterProtocol.TYPES);
      return codec.decode(codec.encode(new RunReading(goal, readings)), RunReading.class);
    }

    @Override
    public void close() {
      closed = true;
      for (int i = 0; i < threads.size(); i++) {
        threads.get(i).execute(links.get(i)::close);
        threads.get(i).shutdown();
      }
      partitions.forEach(Partition::close);
      ports.forEach(WorkerPort::close);
    }

    private <R> List<R> onEach(IntFunction<R> task) {
      List<CompletableFuture<R>> results =
          IntStream.range(0, threads.size())
              .mapToObj(i -> CompletableFuture.supplyAsync(() -> task.apply(i), threads.get(i)))
              .toList();
      // A partition that fails leaves the others waiting for it.
      CompletableFuture.anyOf(results.toArray(CompletableFuture<?>[]::new)).join();
      return results.stream().map(CompletableFuture::join).toList();
    }

    private static WorkerPort openPort() throws IOException {
      WorkerPort port =
          new WorkerPort(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), null);
      port.open(port.address()); // Nothing is sent to Artery.
      return port;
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
