package snsim.node.machine;

import java.util.List;
import java.util.function.Function;
import snsim.control.protocol.AgentCommand;
import snsim.kernel.ActorTree;
import snsim.kernel.AddressedMessage;
import snsim.node.agent.ControlAgent;
import snsim.node.buffer.BufferManager;
import snsim.node.cpu.Cpu;
import snsim.node.disk.Disks;
import snsim.node.lock.LockManager;
import snsim.node.network.CommunicationManager;
import snsim.node.query.QueryProcessor;
import snsim.node.site.NodeContext;
import snsim.node.transaction.Log;
import snsim.node.transaction.TransactionManager;
import snsim.workload.scenario.Scenario;

/** The actors of one processing element. */
final class ProcessingElement {
  private ProcessingElement() {}

  static ActorTree<?> actors(NodeContext site) {
    site.node().observe(() -> site.meters().read(site.node().now()));
    // The transaction manager is last, so that requests it starts meet the shifted node.
    List<Function<Scenario, AddressedMessage<?>>> followers =
        List.of(
            next -> Cpu.PORT.letter(new Cpu.ApplyShift(next)),
            next -> Disks.PORT.letter(new Disks.ApplyShift(next)),
            next -> ControlAgent.PORT.letter(new AgentCommand.ApplyShift(next)),
            next -> QueryProcessor.PORT.letter(new QueryProcessor.ApplyShift(next)),
            next -> TransactionManager.PORT.letter(new TransactionManager.ApplyShift(next)));
    return ActorTree.of(
        NodeParent.PORT,
        NodeParent.create(site.node(), followers),
        ActorTree.of(TransactionManager.PORT, TransactionManager.create(site)),
        ActorTree.of(QueryProcessor.PORT, QueryProcessor.create(site)),
        ActorTree.of(LockManager.PORT, LockManager.create(site)),
        ActorTree.of(BufferManager.PORT, BufferManager.create(site)),
        ActorTree.of(Cpu.PORT, Cpu.create(site)),
        ActorTree.of(Disks.PORT, Disks.create(site)),
        ActorTree.of(CommunicationManager.PORT, CommunicationManager.create(site)),
        ActorTree.of(Log.PORT, Log.create(site)),
        ActorTree.of(ControlAgent.PORT, ControlAgent.create(site)));
  }
}
