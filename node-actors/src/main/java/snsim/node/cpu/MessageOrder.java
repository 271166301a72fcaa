package snsim.node.cpu;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import snsim.kernel.Node;
import snsim.kernel.UnhandledMessage;
import snsim.node.context.NodeContext;
import snsim.node.cpu.Cpu.CpuRequest;
import snsim.node.cpu.Cpu.DispatchMessage;
import snsim.node.cpu.Cpu.HandleMessage;
import snsim.node.meter.Meters;
import snsim.node.meter.SpeedChange;

/**
 * Keeps each workload class's network messages in the order in which they reached the CPUs. With
 * several processors, or time slices, the work on a short message can end before that on a long
 * one.
 */
final class MessageOrder {
  private record FinishedRequest(CpuRequest work, long endsAt) {}

  /** One class's messages that have not been passed on yet. */
  private static final class ClassQueue {
    /** Typed as Object, since entries are only compared by identity and a cast would be slow. */
    final ArrayDeque<Object> asked = new ArrayDeque<>(2);

    final List<FinishedRequest> overtakers = new ArrayList<>();
    long lastScheduledAt = -1;
  }

  private final Node node;
  private final Meters meters;
  private final long latencyNanos;
  private final ClassQueue[] queues;

  MessageOrder(NodeContext context) {
    node = context.node();
    meters = context.meters();
    latencyNanos = context.latencyNanos();
    queues = new ClassQueue[context.scenario().workload().size() + 1];
    Arrays.setAll(queues, index -> new ClassQueue());
  }

  /** Records that a message has reached the CPUs. */
  void asked(CpuRequest work) {
    queueOf(work).asked.addLast(work);
  }

  /** Delivers a message when its CPU work ends, but not before the messages ahead of it. */
  @SuppressWarnings("ReferenceEquality") // Equal messages have different places.
  void ends(CpuRequest work, long endsAt) {
    ClassQueue queue = queueOf(work);
    if (queue.asked.peekFirst() != work) {
      queue.overtakers.add(new FinishedRequest(work, endsAt));
      return;
    }
    passFirst(queue, work, endsAt);
    int index = 0;
    while (index < queue.overtakers.size()) {
      if (queue.overtakers.get(index).work() == queue.asked.peekFirst()) {
        FinishedRequest next = queue.overtakers.remove(index);
        passFirst(queue, next.work(), next.endsAt());
        index = 0;
      } else {
        index++;
      }
    }
  }

  /** Moves the ends that lie ahead. */
  void follow(SpeedChange change) {
    for (ClassQueue queue : queues) {
      queue.lastScheduledAt = change.move(queue.lastScheduledAt);
      queue.overtakers.replaceAll(
          each -> new FinishedRequest(each.work(), change.move(each.endsAt())));
    }
  }

  private void passFirst(ClassQueue queue, CpuRequest work, long endsAt) {
    queue.asked.removeFirst();
    long now = node.now();
    long delay = Math.max(now, Math.max(endsAt, queue.lastScheduledAt)) - now;
    if (delay == 0 && queue.lastScheduledAt == now) {
      // Without a delay it would overtake a message that is due now but not yet delivered.
      delay = 1;
    }
    if (delay > 0) {
      queue.lastScheduledAt = now + delay;
    }
    if (work instanceof DispatchMessage dispatch) {
      meters.held(dispatch.owner(), node.heldNanos(delay + latencyNanos));
      node.forward(dispatch.toNode(), delay + latencyNanos, dispatch.payload());
      if (dispatch.sent() != null) {
        node.schedule(delay, dispatch.sent());
      }
    } else if (work instanceof HandleMessage handle) {
      node.schedule(delay, handle.done());
    } else {
      throw new UnhandledMessage(work);
    }
  }

  private ClassQueue queueOf(CpuRequest work) {
    return queues[work.owner().workloadClass() + 1];
  }
}
