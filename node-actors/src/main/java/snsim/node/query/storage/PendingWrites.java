package snsim.node.query.storage;

import java.util.ArrayList;
import java.util.List;
import snsim.kernel.AddressedMessage;
import snsim.kernel.Node;
import snsim.node.query.task.TaskEvent;
import snsim.node.query.task.WaitStep;
import snsim.node.query.task.WorkUnit;

/** One file's background writes that are under way, and the work that waits for them. */
final class PendingWrites {
  private final Node node;
  private final List<WorkUnit> waiting = new ArrayList<>(1);
  private long pages;

  PendingWrites(Node node) {
    this.node = node;
  }

  /** Counts a write as under way, and returns the reply that will report its end. */
  AddressedMessage<?> begin(int count, WorkUnit work) {
    pages += count;
    return work.reply(TaskEvent.PAGES_WRITTEN, () -> end(count));
  }

  /** Returns a step that waits until at most {@code limit} pages are still being written. */
  WaitStep downTo(int limit) {
    return work -> {
      if (pages > limit) {
        waiting.add(work);
      }
      return pages <= limit;
    };
  }

  private void end(int count) {
    pages -= count;
    for (WorkUnit work : waiting) {
      node.send(work.reply(TaskEvent.WRITE_BUFFER_FREED));
    }
    waiting.clear();
  }
}
