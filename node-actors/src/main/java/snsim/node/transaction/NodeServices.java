package snsim.node.transaction;

import snsim.kernel.AddressedMessage;
import snsim.kernel.Node;
import snsim.kernel.Time;
import snsim.node.cpu.Cpu;
import snsim.node.meter.WorkOwner;
import snsim.node.network.CommunicationManager;
import snsim.node.site.NodeContext;
import snsim.node.transaction.TransactionManager.Command;
import snsim.workload.scenario.Costs;

/** The other actors' services, as calls that continue in the transaction manager. */
record NodeServices(NodeContext site) {
  /** Returns a letter that runs an action in this node's transaction manager. */
  static AddressedMessage<Command> resume(Runnable action) {
    return TransactionManager.PORT.letter(new TransactionManager.Resume(action));
  }

  Node node() {
    return site.node();
  }

  Costs costs() {
    return site.scenario().costs();
  }

  long latencyNanos() {
    return site.scenario().machine().network().latencyNanos();
  }

  /** Runs an action after a delay, or never if that is beyond the end of time. */
  void after(long delayNanos, Runnable action) {
    if (delayNanos < Time.LIMIT - node().now()) {
      node().schedule(delayNanos, resume(action));
    }
  }

  /** Executes instructions, and then runs an action; at once, if there are none. */
  void compute(WorkOwner origin, double instructions, Runnable then) {
    if (instructions > 0) {
      node().send(Cpu.PORT, new Cpu.Execute(origin, instructions, resume(then)));
    } else {
      then.run();
    }
  }

  /** Sends a message to a node's transaction manager, at the usual cost if it is another node. */
  void send(WorkOwner origin, int to, int bytes, Command message) {
    if (to == node().id()) {
      node().send(TransactionManager.PORT, message);
    } else {
      AddressedMessage<Command> letter = TransactionManager.PORT.letter(message);
      node()
          .send(
              CommunicationManager.PORT, new CommunicationManager.Send(origin, to, bytes, letter));
    }
  }

  /** Runs an action once a log record with the given payload is on stable storage. */
  void force(WorkOwner origin, long bytes, Runnable then) {
    node().send(Log.PORT, new Log.Force(origin, bytes + Log.HEADER_BYTES, resume(then)));
  }
}
