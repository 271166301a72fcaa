package snsim.node.bench;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import snsim.control.registry.Policies;
import snsim.kernel.ActorTree;
import snsim.kernel.AddressedMessage;
import snsim.kernel.Model;
import snsim.kernel.Node;
import snsim.kernel.Port;
import snsim.kernel.Portable;
import snsim.kernel.SimActor;
import snsim.kernel.Time;
import snsim.kernel.engine.ActorHost;
import snsim.kernel.engine.Engine;
import snsim.kernel.engine.LocalEngine;
import snsim.kernel.engine.Partitioning;
import snsim.kernel.engine.Threading;
import snsim.kernel.random.RandomStreams;
import snsim.node.buffer.BufferManager;
import snsim.node.context.NodeContext;
import snsim.node.context.WorkloadEdition;
import snsim.node.cpu.Cpu;
import snsim.node.disk.Disks;
import snsim.node.meter.Counter;
import snsim.node.meter.Gauge;
import snsim.node.meter.MeterReading;
import snsim.node.meter.WorkOwner;
import snsim.node.network.CommunicationManager;
import snsim.workload.catalog.Catalog;
import snsim.workload.catalog.DataPlacer;
import snsim.workload.reader.Scenarios;
import snsim.workload.scenario.Scenario;

/**
 * The hardware actors alone, under a script. A test sends messages at given times, and finds when
 * each named reply came back. Times are in milliseconds.
 */
public final class ActorBench {
  /** A class that is no transaction. */
  public static final WorkOwner QUERY = new WorkOwner(0, 0, 0);

  /** A class of transactions. */
  public static final WorkOwner TRANSACTION = new WorkOwner(1, 0, 0);

  private static final String BASE =
      """
      run.checked = true
      database.t { tuples = 1000, indexes = [unclustered] }
      workload.query { arrivals.rate = 1, steps = [{ cpu = 1ms }] }
      workload.transaction { arrivals.rate = 1, transaction.relation = t }
      """;
  private static final Port<NamedReply> PROBE = new Port<>(0, "probe");
  private static final ActorHost HOST = new ActorHost();

  private record NamedReply(String name) implements Portable {}

  private record Entry(int node, long nanos, AddressedMessage<?> payload) {}

  private final Scenario scenario;
  private final Catalog catalog;
  private final RandomStreams streams = new RandomStreams(1, 0);
  private final List<Entry> script = new ArrayList<>();
  private final Map<String, Double> replies = new LinkedHashMap<>();
  private final List<MeterReading> meters = new ArrayList<>();
  private long[] received = new long[0];
  private long endNanos;

  /** Builds a bench with the given {@code KEY=VALUE} settings. */
  public ActorBench(String... sets) {
    scenario = scenario(sets);
    catalog = new Catalog(scenario, streams, DataPlacer.inTurn());
  }

  /** Returns the scenario of a bench with the given settings. */
  public static Scenario scenario(String... sets) {
    return Scenarios.parse(BASE, sets);
  }

  /** Returns a reply whose arrival is recorded under a name. */
  public static AddressedMessage<?> reply(String name) {
    return PROBE.address(new NamedReply(name));
  }

  /** Returns where the data lies. */
  public Catalog catalog() {
    return catalog;
  }

  /** Sends on node 0. */
  public <M> ActorBench at(double millis, Port<M> to, M message) {
    return on(0, millis, to, message);
  }

  /** Sends on a node. */
  public <M> ActorBench on(int node, double millis, Port<M> to, M message) {
    script.add(new Entry(node, nanos(millis), to.address(message)));
    return this;
  }

  /** Runs the script from time 0, and reads the meters at each of the times. */
  public ActorBench runTo(double... millis) {
    replies.clear();
    Model model = new Hardware();
    Partitioning one = Partitioning.interleaved(model.nodes(), 1);
    try (Engine engine = new LocalEngine(HOST, model, one, Threading.FASTEST)) {
      for (double time : millis) {
        endNanos = nanos(time);
        engine.advanceTo(endNanos);
        var nodes = engine.read().nodes();
        received = nodes.get(0).messages();
        meters.clear();
        nodes.stream()
            .filter(node -> node.gauge() != null)
            .forEach(node -> meters.add((MeterReading) node.gauge()));
      }
    }
    return this;
  }

  /** Returns the replies in their order of arrival, with their times. */
  public Map<String, Double> replies() {
    return replies;
  }

  /** Returns an owner's total over all nodes. */
  public double count(WorkOwner owner, Counter counter) {
    return meters.stream().mapToDouble(each -> each.count(owner.workloadClass(), counter)).sum();
  }

  /** Returns a gauge's mean on node 0 since time 0. */
  public double mean(Gauge gauge) {
    return meters.get(0).integral(gauge) / endNanos;
  }

  /** Returns a gauge's last value on node 0. */
  public double level(Gauge gauge) {
    return meters.get(0).level(gauge);
  }

  /** Returns how many messages an actor of node 0 handled. */
  public long messagesTo(Port<?> port) {
    return received[port.index()];
  }

  private static long nanos(double millis) {
    return Math.round(millis * Time.MILLISECOND);
  }

  private final class Probe extends SimActor<NamedReply> {
    Probe(Node node) {
      super(node);
    }

    @Override
    protected boolean onMessage(NamedReply reply) {
      replies.put(reply.name(), (double) node.now() / Time.MILLISECOND);
      return true;
    }
  }

  private final class Hardware implements Model {
    @Override
    public int nodes() {
      return scenario.machine().nodes() + 1;
    }

    @Override
    public long lookaheadNanos() {
      return scenario.machine().network().latencyNanos();
    }

    @Override
    public ActorTree<?> build(Node node) {
      if (node.id() == scenario.machine().nodes()) {
        return ActorTree.of(PROBE, new Probe(node));
      }
      NodeContext context =
          NodeContext.of(
              node,
              WorkloadEdition.first(scenario, catalog),
              streams,
              Policies.builtIn(),
              Map.of());
      node.observe(() -> context.meters().read(node.now()));
      script.stream()
          .filter(entry -> entry.node() == node.id())
          .forEach(entry -> node.schedule(entry.nanos(), entry.payload()));
      return ActorTree.of(
          PROBE,
          new Probe(node),
          ActorTree.of(Cpu.PORT, Cpu.create(context)),
          ActorTree.of(Disks.PORT, Disks.create(context, null)),
          ActorTree.of(BufferManager.PORT, BufferManager.create(context, List.of())),
          ActorTree.of(CommunicationManager.PORT, CommunicationManager.create(context)));
    }
  }
}
