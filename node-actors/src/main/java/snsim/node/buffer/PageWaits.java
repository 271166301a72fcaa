package snsim.node.buffer;

import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.Set;
import snsim.kernel.Node;
import snsim.node.buffer.BufferManager.AccessPages;
import snsim.node.context.NodeContext;
import snsim.node.meter.Awaited;
import snsim.node.meter.Counter;
import snsim.node.meter.Meters;
import snsim.node.meter.WorkOwner;

/** Meters the requests that wait in the buffer: for a frame, or for another request's read. */
final class PageWaits {
  /** A request that waits. */
  record PageWaiter(AccessPages access, Awaited what, long since) {}

  private final Node node;
  private final Meters meters;
  private final Set<PageWaiter> open = Collections.newSetFromMap(new IdentityHashMap<>(0));

  PageWaits(NodeContext context) {
    node = context.node();
    meters = context.meters();
    meters
        .waits()
        .shownBy(
            viewer ->
                open.forEach(
                    each -> viewer.waits(each.access().owner().request(), each.what(), false)));
  }

  PageWaiter begin(AccessPages access, Awaited what) {
    meters.waits().queue(access.owner().workloadClass(), what, node.now(), 1);
    access.owner().enter(what, node.now());
    PageWaiter waiter = new PageWaiter(access, what, node.now());
    open.add(waiter);
    return waiter;
  }

  /** In the parts of the mean response time, either wait counts as disk time. */
  void end(PageWaiter waiter) {
    WorkOwner owner = waiter.access().owner();
    open.remove(waiter);
    meters.waits().queue(owner.workloadClass(), waiter.what(), node.now(), -1);
    meters.add(owner, Counter.DISK_NANOS, (double) (node.now() - waiter.since()));
  }
}
