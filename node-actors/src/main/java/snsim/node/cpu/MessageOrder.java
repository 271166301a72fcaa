package snsim.node.cpu;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import snsim.kernel.Node;
import snsim.node.cpu.Cpu.CpuRequest;
import snsim.node.cpu.Cpu.Dispatch;
import snsim.node.cpu.Cpu.Handle;
import snsim.node.site.NodeContext;

/**
 * Passes each class's messages on in the order in which they reached the CPUs. With several
 * processors, or time slices, the work on a short message can end before that on a long one.
 */
final class MessageOrder {
  private record FinishedRequest(CpuRequest work, long endsAt) {}

  /** One class's messages that have not been passed on yet. */
  private static final class Lane {
    /** Only compared by identity, which spares each message a cast to an interface. */
    final ArrayDeque<Object> asked = new ArrayDeque<>(2);

    final List<FinishedRequest> overtakers = new ArrayList<>();
    long lastScheduledAt = -1;
  }

  private final Node node;
  private final long latencyNanos;
  private final Lane[] lanes;

  MessageOrder(NodeContext site) {
    node = site.node();
    latencyNanos = site.scenario().machine().network().latencyNanos();
    lanes = new Lane[site.scenario().workload().size() + 1];
    Arrays.setAll(lanes, index -> new Lane());
  }

  /** Gives a message its place in the order. */
  void asked(CpuRequest work) {
    laneOf(work).asked.addLast(work);
  }

  /** Passes a message on when its work ends, or after those ahead of it. */
  @SuppressWarnings("ReferenceEquality") // Two messages may be equal; their places are not.
  void ends(CpuRequest work, long endsAt) {
    Lane lane = laneOf(work);
    if (lane.asked.peekFirst() != work) {
      lane.overtakers.add(new FinishedRequest(work, endsAt));
      return;
    }
    passFirst(lane, work, endsAt);
    int index = 0;
    while (index < lane.overtakers.size()) {
      if (lane.overtakers.get(index).work() == lane.asked.peekFirst()) {
        FinishedRequest next = lane.overtakers.remove(index);
        passFirst(lane, next.work(), next.endsAt());
        index = 0;
      } else {
        index++;
      }
    }
  }

  private void passFirst(Lane lane, CpuRequest work, long endsAt) {
    lane.asked.removeFirst();
    long now = node.now();
    long delay = Math.max(now, Math.max(endsAt, lane.lastScheduledAt)) - now;
    if (delay == 0 && lane.lastScheduledAt == now) {
      // A letter without delay would pass one that is due at this instant but still undelivered.
      delay = 1;
    }
    if (delay > 0) {
      lane.lastScheduledAt = now + delay;
    }
    if (work instanceof Dispatch dispatch) {
      node.forward(dispatch.toNode(), delay + latencyNanos, dispatch.letter());
      if (dispatch.sent() != null) {
        node.schedule(delay, dispatch.sent());
      }
    } else {
      node.schedule(delay, ((Handle) work).done());
    }
  }

  private Lane laneOf(CpuRequest work) {
    return lanes[work.origin().workloadClass() + 1];
  }
}
