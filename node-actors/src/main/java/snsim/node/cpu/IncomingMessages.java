package snsim.node.cpu;

import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import snsim.kernel.Node;
import snsim.node.meter.SpeedChange;
import snsim.workload.scenario.Machine;

/**
 * Keeps the messages that are due at a node in step with their senders' CPUs. A message is handed
 * to its receiver as soon as the work of sending it is booked, so when the sender's speed changes,
 * only the receiver can still move it.
 */
public final class IncomingMessages {
  private final Node node;
  private Machine machine;

  /** Starts with the machine as at time 0. */
  public IncomingMessages(Node node, Machine machine) {
    this.node = node;
    this.machine = machine;
  }

  /** Moves the messages that have not yet left a node whose speed changes now. */
  public void follow(Machine next) {
    if (next.equals(machine)) {
      return;
    }
    long latency = machine.network().latencyNanos();
    Int2ObjectMap<SpeedChange> changes = new Int2ObjectOpenHashMap<>();
    node.reschedule(
        Cpu.PORT,
        (sender, due) -> {
          if (sender == node.id()) {
            return due;
          }
          SpeedChange change = changes.computeIfAbsent(sender, (int each) -> changeOf(each, next));
          return change.factor() == 1 ? due : change.move(due - latency) + latency;
        });
    machine = next;
  }

  private SpeedChange changeOf(int sender, Machine next) {
    double before = machine.hardwareOf(sender).cpu().speed();
    return new SpeedChange(node.now(), before / next.hardwareOf(sender).cpu().speed());
  }
}
