package snsim.node.cpu;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;

/** Round robin as a textbook has it, with an event for every slice: the oracle for the real one. */
final class PlainRoundRobin {
  /** A job that joins the queue at {@code time}, from outside or from a processor. */
  private record Turn(String name, long time, long left, int priority, boolean freesProcessor) {}

  private final PriorityQueue<Turn> events =
      new PriorityQueue<>(Comparator.comparingLong(Turn::time));
  private final long quantum;
  private int idle;

  PlainRoundRobin(int processors, long quantum) {
    this.idle = processors;
    this.quantum = quantum;
  }

  void add(String name, long arrival, long nanos, int priority) {
    events.add(new Turn(name, arrival, nanos, priority, false));
  }

  Map<String, Double> finishingMillis() {
    Map<String, Double> finished = new HashMap<>();
    List<Turn> queue = new ArrayList<>();
    while (!events.isEmpty()) {
      Turn event = events.remove();
      idle += event.freesProcessor() ? 1 : 0;
      if (event.left() == 0) {
        finished.put(event.name(), event.time() / 1e6);
      } else {
        queue.add(event);
        queue.sort(Comparator.comparingInt(turn -> -turn.priority()));
      }
      for (; idle > 0 && !queue.isEmpty(); idle--) {
        Turn next = queue.remove(0);
        long slice = Math.min(quantum, next.left());
        events.add(
            new Turn(
                next.name(), event.time() + slice, next.left() - slice, next.priority(), true));
      }
    }
    return finished;
  }
}
