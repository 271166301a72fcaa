package snsim.node.machine;

import java.util.List;
import java.util.function.Function;
import snsim.control.protocol.AgentCommand;
import snsim.kernel.ActorTree;
import snsim.kernel.AddressedMessage;
import snsim.node.agent.ControlAgent;
import snsim.node.buffer.BufferManager;
import snsim.node.context.NodeContext;
import snsim.node.cpu.Cpu;
import snsim.node.disk.Disks;
import snsim.node.lock.LockManager;
import snsim.node.network.CommunicationManager;
import snsim.node.query.QueryProcessor;
import snsim.node.transaction.LogManager;
import snsim.node.transaction.TransactionManager;
import snsim.workload.scenario.Scenario;

/** The actors of one processing element. */
final class ProcessingElement {
  private ProcessingElement() {}

  static ActorTree<?> actors(NodeContext context) {
    context.node().observe(() -> context.meters().read(context.node().now()));
    // The transaction manager is last, so that the requests it starts meet the new settings.
    List<Function<Scenario, AddressedMessage<?>>> followers =
        List.of(
            next -> Cpu.PORT.address(new Cpu.ApplyShift(next)),
            next -> Disks.PORT.address(new Disks.ApplyShift(next)),
            next -> ControlAgent.PORT.address(new AgentCommand.ApplyShift(next)),
            next -> QueryProcessor.PORT.address(new QueryProcessor.ApplyShift(next)),
            next -> TransactionManager.PORT.address(new TransactionManager.ApplyShift(next)));
    return ActorTree.of(
        NodeParent.PORT,
        NodeParent.create(context.node(), followers),
        ActorTree.of(TransactionManager.PORT, TransactionManager.create(context)),
        ActorTree.of(QueryProcessor.PORT, QueryProcessor.create(context)),
        ActorTree.of(LockManager.PORT, LockManager.create(context)),
        ActorTree.of(BufferManager.PORT, BufferManager.create(context)),
        ActorTree.of(Cpu.PORT, Cpu.create(context)),
        ActorTree.of(Disks.PORT, Disks.create(context)),
        ActorTree.of(CommunicationManager.PORT, CommunicationManager.create(context)),
        ActorTree.of(LogManager.PORT, LogManager.create(context)),
        ActorTree.of(ControlAgent.PORT, ControlAgent.create(context)));
  }
}
