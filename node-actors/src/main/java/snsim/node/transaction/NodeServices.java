package snsim.node.transaction;

import snsim.kernel.AddressedMessage;
import snsim.kernel.Node;
import snsim.kernel.Time;
import snsim.node.context.NodeContext;
import snsim.node.cpu.Cpu;
import snsim.node.meter.WorkOwner;
import snsim.node.network.CommunicationManager;
import snsim.node.transaction.TransactionManager.Command;
import snsim.workload.scenario.Costs;

/** The other actors' services, as calls that continue in the transaction manager. */
record NodeServices(NodeContext context) {
  /** Returns a letter that runs an action in this node's transaction manager. */
  static AddressedMessage<Command> resume(Runnable action) {
    return TransactionManager.PORT.address(new TransactionManager.Resume(action));
  }

  Node node() {
    return context.node();
  }

  Costs costs() {
    return context.scenario().costs();
  }

  long latencyNanos() {
    return context.scenario().machine().network().latencyNanos();
  }

  /** Runs an action after a delay, or never if that is beyond the end of time. */
  void after(long delayNanos, Runnable action) {
    if (delayNanos < Time.LIMIT - node().now()) {
      node().schedule(delayNanos, resume(action));
    }
  }

  /** Executes instructions, and then runs an action; at once, if there are none. */
  void compute(WorkOwner owner, double instructions, Runnable then) {
    if (instructions > 0) {
      node().send(Cpu.PORT, new Cpu.Execute(owner, instructions, resume(then)));
    } else {
      then.run();
    }
  }

  /** Sends a message to a node's transaction manager, at the usual cost if it is another node. */
  void send(WorkOwner owner, int to, int bytes, Command message) {
    if (to == node().id()) {
      node().send(TransactionManager.PORT, message);
    } else {
      AddressedMessage<Command> payload = TransactionManager.PORT.address(message);
      node()
          .send(
              CommunicationManager.PORT, new CommunicationManager.Send(owner, to, bytes, payload));
    }
  }

  /** Runs an action once a log record with the given payload is on stable storage. */
  void force(WorkOwner owner, long bytes, Runnable then) {
    node()
        .send(
            LogManager.PORT,
            new LogManager.ForceLog(owner, bytes + LogManager.HEADER_BYTES, resume(then)));
  }
}
