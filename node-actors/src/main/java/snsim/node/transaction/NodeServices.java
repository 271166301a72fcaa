package snsim.node.transaction;

import static snsim.node.transaction.TransactionManager.PORT;

import snsim.kernel.AddressedMessage;
import snsim.kernel.Node;
import snsim.kernel.Time;
import snsim.node.context.NodeContext;
import snsim.node.cpu.Cpu;
import snsim.node.meter.WorkOwner;
import snsim.node.transaction.LogManager.ForceLog;
import snsim.node.transaction.TransactionManager.Command;
import snsim.node.transaction.TransactionManager.CpuBurstDone;
import snsim.node.transaction.TransactionManager.LogForced;

/** Sends the transaction manager's requests to other actors, with the reply for each. */
record NodeServices(NodeContext context) {

  Node node() {
    return context.node();
  }

  /** Sets a timer, unless it would be due after the clock's limit. */
  void after(long delayNanos, Command timer) {
    if (delayNanos < Time.LIMIT - node().now()) {
      node().schedule(delayNanos, PORT, timer);
    }
  }

  /** Executes instructions, and then runs an action; at once, if there are none. */
  void compute(WorkOwner owner, double instructions, Runnable then) {
    if (instructions > 0) {
      AddressedMessage<Command> done = PORT.address(new CpuBurstDone(then));
      node().send(Cpu.PORT, new Cpu.Execute(owner, instructions, done));
    } else {
      then.run();
    }
  }

  /** Sends a message to a node's transaction manager, at the usual cost if it is another node. */
  void send(WorkOwner owner, int to, int bytes, Command message) {
    node().send(message(owner, to, bytes, message));
  }

  /** Returns the request that sends such a message, for use as another request's reply. */
  AddressedMessage<?> message(WorkOwner owner, int to, int bytes, Command message) {
    AddressedMessage<?> payload = PORT.address(message);
    return to == node().id()
        ? payload
        : Cpu.PORT.address(new Cpu.SendMessage(owner, to, bytes, 1, payload, null));
  }

  /** Runs an action once a log record with the given payload is on stable storage. */
  void force(WorkOwner owner, long bytes, Runnable then) {
    AddressedMessage<Command> forced = PORT.address(new LogForced(then));
    node().send(LogManager.PORT, new ForceLog(owner, bytes + LogManager.HEADER_BYTES, forced));
  }
}
