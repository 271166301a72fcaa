package snsim.node.machine;

import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import java.util.List;
import java.util.function.IntFunction;
import snsim.control.ControlNode;
import snsim.control.deadlock.DeadlockDetector;
import snsim.kernel.Node;
import snsim.kernel.Port;
import snsim.node.cpu.Cpu;
import snsim.node.lock.LockProtocol;
import snsim.node.meter.SpeedChange;
import snsim.node.network.CommunicationManager;
import snsim.node.query.QueryProcessor;
import snsim.node.transaction.TransactionManager;
import snsim.workload.scenario.Machine;

/**
 * Keeps the messages that are due at a node in step with a machine that changes. A message is
 * handed to its receiver as soon as its departure is booked, so when the sender's speed, the
 * bandwidth or the latency changes, only the receiver can still move it. No move changes the order
 * of two messages from one sender, and none that is sent later can overtake them.
 */
final class IncomingMessages {
  /** The actors that send to other nodes. */
  private static final List<Port<?>> SENDERS =
      List.of(
          Cpu.PORT,
          CommunicationManager.PORT,
          QueryProcessor.PORT,
          TransactionManager.PORT,
          LockProtocol.PORT,
          ControlNode.PORT,
          DeadlockDetector.PORT);

  private final Node node;
  private Machine machine;

  /** Starts with the machine as at time 0. */
  IncomingMessages(Node node, Machine machine) {
    this.node = node;
    this.machine = machine;
  }

  /** Moves the messages that a change of the machine, made now, speeds up or slows down. */
  void follow(Machine next) {
    if (!next.cpu().equals(machine.cpu()) || !next.groups().equals(machine.groups())) {
      Int2ObjectMap<SpeedChange> changes = new Int2ObjectOpenHashMap<>();
      moveDepartures(
          Cpu.PORT, sender -> changes.computeIfAbsent(sender, (int each) -> changeOf(each, next)));
    }
    SpeedChange links = CommunicationManager.change(node.now(), machine.network(), next.network());
    if (links.factor() != 1) {
      moveDepartures(CommunicationManager.PORT, sender -> links);
    }
    if (next.network().latencyNanos() != machine.network().latencyNanos()) {
      changeLatency(machine.network().latencyNanos(), next.network().latencyNanos());
    }
    machine = next;
  }

  private void moveDepartures(Port<?> from, IntFunction<SpeedChange> changeOfSender) {
    long latency = machine.network().latencyNanos();
    node.reschedule(
        from,
        (sender, due) -> {
          if (sender == node.id()) {
            return due;
          }
          SpeedChange change = changeOfSender.apply(sender);
          return change.factor() == 1 ? due : change.move(due - latency) + latency;
        });
  }

  /** A message that has yet to leave takes the new latency, and one on the wire its share of it. */
  private void changeLatency(long before, long after) {
    SpeedChange onTheWire = new SpeedChange(node.now(), (double) after / before);
    for (Port<?> from : SENDERS) {
      node.reschedule(
          from,
          (sender, due) -> {
            if (sender == node.id()) {
              return due;
            }
            return due - before < node.now() ? onTheWire.move(due) : due - before + after;
          });
    }
  }

  private SpeedChange changeOf(int sender, Machine next) {
    double before = machine.hardwareOf(sender).cpu().speed();
    return new SpeedChange(node.now(), before / next.hardwareOf(sender).cpu().speed());
  }
}
