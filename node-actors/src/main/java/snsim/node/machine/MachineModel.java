package snsim.node.machine;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Function;
import snsim.control.ControlNode;
import snsim.control.deadlock.DeadlockDetector;
import snsim.control.layout.CatalogBuilder;
import snsim.control.protocol.AgentCommand;
import snsim.control.protocol.ControlCommand;
import snsim.control.protocol.RequestId;
import snsim.control.registry.Policies;
import snsim.kernel.ActorTree;
import snsim.kernel.AddressedMessage;
import snsim.kernel.Model;
import snsim.kernel.Node;
import snsim.kernel.random.RandomStreams;
import snsim.node.agent.ControlAgent;
import snsim.node.buffer.BufferManager;
import snsim.node.context.NodeContext;
import snsim.node.context.PresentSettings;
import snsim.node.context.WorkloadEdition;
import snsim.node.cpu.Cpu;
import snsim.node.disk.Disks;
import snsim.node.lock.LockManager;
import snsim.node.lock.LockProtocol;
import snsim.node.meter.MeterReading;
import snsim.node.network.CommunicationManager;
import snsim.node.query.QueryProcessor;
import snsim.node.transaction.LogManager;
import snsim.node.transaction.TransactionManager;
import snsim.node.transaction.TransactionManager.RestartVictim;
import snsim.node.warm.WarmStart;
import snsim.workload.catalog.Catalog;
import snsim.workload.scenario.Scenario;
import snsim.workload.trace.TraceRows;

/**
 * One replication of a scenario as a model for the kernel: the processing elements, and after them
 * the control node. Reading a processing element gives a {@link snsim.node.meter.MeterReading}.
 */
public final class MachineModel implements Model {
  private final Scenario scenario;
  private final Policies policies;
  private final RandomStreams streams;
  private final Catalog catalog;
  private final WorkloadEdition workload;
  private final Map<String, TraceRows> traces;

  /**
   * Lays out the database of the given replication, counted from 0.
   *
   * @param traces the rows of each class that replays a trace, by the class's name
   */
  public MachineModel(
      Scenario scenario, int replication, Policies policies, Map<String, TraceRows> traces) {
    this.traces = traces;
    this.scenario = scenario;
    this.policies = policies;
    this.streams = new RandomStreams(scenario.seed(), replication);
    this.catalog = CatalogBuilder.catalog(scenario, streams, policies);
    this.workload = WorkloadEdition.first(scenario, catalog);
  }

  /** Returns the message to broadcast so that changed settings hold from the present time on. */
  public static AddressedMessage<?> shift(Scenario next) {
    return NodeParent.PORT.address(new NodeParent.ApplyShift(next));
  }

  @Override
  public int nodes() {
    return scenario.machine().nodes() + 1;
  }

  @Override
  public long lookaheadNanos() {
    return scenario.machine().network().latencyNanos();
  }

  @Override
  public long windowNanos() {
    return Objects.requireNonNullElse(scenario.run().windowNanos(), 0L);
  }

  @Override
  public ActorTree<?> build(Node node) {
    return node.id() < scenario.machine().nodes()
        ? processingElement(NodeContext.of(node, workload, streams, policies, traces))
        : controlNode(node);
  }

  private static ActorTree<?> processingElement(NodeContext context) {
    context.node().observe(() -> read(context));
    context.node().answer(context.inspector()::answer);
    WarmStart warm = context.scenario().run().warmBuffers() ? new WarmStart(context) : null;
    // The transaction manager is last, so that the requests it starts meet the new settings.
    List<Function<Scenario, AddressedMessage<?>>> followers =
        List.of(
            next -> Cpu.PORT.address(new Cpu.ApplyShift(next)),
            next -> Disks.PORT.address(new Disks.ApplyShift(next)),
            next -> CommunicationManager.PORT.address(new CommunicationManager.ApplyShift(next)),
            next -> BufferManager.PORT.address(new BufferManager.ApplyShift(next)),
            next -> LockProtocol.PORT.address(new LockProtocol.FollowDeadlockInterval()),
            next -> ControlAgent.PORT.address(new AgentCommand.ApplyShift(next)),
            next -> QueryProcessor.PORT.address(new QueryProcessor.ApplyShift(next)),
            next -> TransactionManager.PORT.address(new TransactionManager.ApplyShift(next)));
    return ActorTree.of(
        NodeParent.PORT,
        NodeParent.create(
            context.node(), context.scenario().machine(), context.present()::follow, followers),
        ActorTree.of(TransactionManager.PORT, TransactionManager.create(context)),
        ActorTree.of(QueryProcessor.PORT, QueryProcessor.create(context)),
        ActorTree.of(LockManager.PORT, LockManager.create(context)),
        ActorTree.of(
            BufferManager.PORT,
            BufferManager.create(context, warm == null ? List.of() : warm.buffer())),
        ActorTree.of(Cpu.PORT, Cpu.create(context)),
        ActorTree.of(Disks.PORT, Disks.create(context, warm == null ? null : warm.diskCaches())),
        ActorTree.of(CommunicationManager.PORT, CommunicationManager.create(context)),
        ActorTree.of(LogManager.PORT, LogManager.create(context)),
        ActorTree.of(ControlAgent.PORT, ControlAgent.create(context)));
  }

  private static MeterReading read(NodeContext context) {
    context.inspector().ended().read(context.node().now());
    return context.meters().read(context.node().now());
  }

  private ActorTree<?> controlNode(Node node) {
    PresentSettings present = new PresentSettings(scenario);
    Consumer<RequestId> aborter =
        id ->
            node.sendTo(
                id.home(),
                present.machine().network().latencyNanos(),
                TransactionManager.PORT,
                new RestartVictim(id));
    return ActorTree.of(
        NodeParent.PORT,
        NodeParent.create(
            node,
            scenario.machine(),
            present::follow,
            List.of(next -> ControlNode.PORT.address(new ControlCommand.ApplyShift(next)))),
        ActorTree.of(
            ControlNode.PORT, ControlNode.create(node, scenario, catalog, streams, policies)),
        ActorTree.of(DeadlockDetector.PORT, DeadlockDetector.create(node, aborter)));
  }
}
