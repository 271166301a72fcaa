package snsim.node.cpu;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import snsim.kernel.Node;
import snsim.kernel.Time;
import snsim.node.context.NodeContext;
import snsim.node.cpu.Cpu.CpuRequest;
import snsim.node.meter.SpeedChange;
import snsim.node.meter.WorkOwner;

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
  }

  private final Node node;
  private final MessageWork messages;
  private ClassQueue[] queues = {};

  /** For each class, when the work on the last message that was passed on ends. */
  private long[] lastScheduledAt = {};

  /** How many messages are in the queues. Mostly there is none, and they need not be looked at. */
  private int waiting;

  MessageOrder(NodeContext context, MessageWork messages) {
    node = context.node();
    this.messages = messages;
  }

  /** Makes room for a number of classes, which a shift may have raised. */
  void growTo(int classes) {
    int known = queues.length;
    queues = Arrays.copyOf(queues, classes + 1);
    lastScheduledAt = Arrays.copyOf(lastScheduledAt, classes + 1);
    for (int index = known; index < queues.length; index++) {
      queues[index] = new ClassQueue();
      lastScheduledAt[index] = -1;
    }
  }

  /** Takes a message that has reached the CPUs, with the end of its work or {@link Time#NEVER}. */
  void asked(CpuRequest work, WorkOwner owner, long endsAt) {
    int index = owner.workloadClass() + 1;
    if (endsAt != Time.NEVER && waiting == 0) {
      pass(index, work, endsAt);
      return;
    }
    queues[index].asked.addLast(work);
    waiting++;
    promise();
    if (endsAt != Time.NEVER) {
      ends(work, endsAt);
    }
  }

  /** Tells the kernel how soon this node's messages can arrive. */
  void promise() {
    messages.promise(waiting > 0);
  }

  /** Delivers a message when its CPU work ends, but not before the messages ahead of it. */
  @SuppressWarnings("ReferenceEquality") // Equal messages have different places.
  void ends(CpuRequest work, long endsAt) {
    int classIndex = work.owner().workloadClass() + 1;
    ClassQueue queue = queues[classIndex];
    if (queue.asked.peekFirst() != work) {
      queue.overtakers.add(new FinishedRequest(work, endsAt));
      return;
    }
    passFirst(classIndex, work, endsAt);
    int index = 0;
    while (index < queue.overtakers.size()) {
      if (queue.overtakers.get(index).work() == queue.asked.peekFirst()) {
        FinishedRequest next = queue.overtakers.remove(index);
        passFirst(classIndex, next.work(), next.endsAt());
        index = 0;
      } else {
        index++;
      }
    }
  }

  /** Moves the ends that lie ahead. */
  void follow(SpeedChange change) {
    Arrays.setAll(lastScheduledAt, index -> change.move(lastScheduledAt[index]));
    for (ClassQueue queue : queues) {
      queue.overtakers.replaceAll(
          each -> new FinishedRequest(each.work(), change.move(each.endsAt())));
    }
  }

  private void passFirst(int index, CpuRequest work, long endsAt) {
    queues[index].asked.removeFirst();
    waiting--;
    promise();
    pass(index, work, endsAt);
  }

  private void pass(int index, CpuRequest work, long endsAt) {
    long now = node.now();
    long delay = Math.max(now, Math.max(endsAt, lastScheduledAt[index])) - now;
    if (delay == 0 && lastScheduledAt[index] == now) {
      // Without a delay it would overtake a message that is due now but not yet delivered.
      delay = 1;
    }
    if (delay > 0) {
      lastScheduledAt[index] = now + delay;
    }
    messages.pass(work, delay);
  }
}
