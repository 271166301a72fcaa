package snsim.node.query;

import snsim.control.protocol.AgentCommand;
import snsim.kernel.Node;
import snsim.node.buffer.BufferManager;
import snsim.node.context.NodeContext;
import snsim.node.meter.Awaited;
import snsim.node.meter.WaitMeter;

/** A query's working space on one node. It is reserved before the query's operators start there. */
final class MemoryReservation {
  private final Node node;
  private final WaitMeter waits;
  private final int workloadClass;
  private final long key;
  private int minPages;
  private int maxPages;
  private int pages = -1;
  private boolean released;
  private boolean waiting;
  private Runnable listener = () -> {};

  MemoryReservation(NodeContext context, AgentCommand.ReserveMemory reservation) {
    node = context.node();
    waits = context.meters().waits();
    workloadClass = reservation.workloadClass();
    key = reservation.queryId();
    minPages = reservation.minPages();
    maxPages = reservation.maxPages();
    countWaiting();
    node.send(
        BufferManager.PORT,
        new BufferManager.ReserveFrames(
            key,
            minPages,
            maxPages,
            reservation.preemptible(),
            held -> QueryProcessor.PORT.address(new QueryProcessor.FramesGranted(this, held))));
  }

  /** Sets the action to run after the grant, and after each later change in the frames held. */
  void listen(Runnable onChange) {
    listener = onChange;
  }

  boolean isGranted() {
    return pages >= 0;
  }

  /** Whether the query waits for these frames now. */
  boolean isAwaited() {
    return waiting;
  }

  int pages() {
    return Math.min(pages, maxPages);
  }

  /** Whether transactions have taken so many frames that the query must pause. */
  boolean isBelowMinimum() {
    return pages < minPages;
  }

  /** Gives up the frames that the query's remaining operators cannot use. */
  void reduce(long neededPages, long usablePages) {
    if (neededPages < minPages || usablePages < maxPages) {
      minPages = (int) Math.min(minPages, neededPages);
      maxPages = (int) Math.min(maxPages, usablePages);
      countWaiting();
      node.send(BufferManager.PORT, new BufferManager.ReduceFrames(key, minPages, maxPages));
    }
  }

  void release() {
    if (!released) {
      released = true;
      countWaiting();
      node.send(BufferManager.PORT, new BufferManager.ReleaseFrames(key));
    }
  }

  void hold(int frames) {
    if (!released) {
      // A grant is below the minimum only if memory has shrunk, and then the query must make do.
      minPages = isGranted() ? minPages : Math.min(minPages, frames);
      pages = frames;
      countWaiting();
      listener.run();
    }
  }

  private void countWaiting() {
    if (waiting != (!released && isBelowMinimum())) {
      waiting = !waiting;
      waits.queue(workloadClass, Awaited.MEMORY, node.now(), waiting ? 1 : -1);
    }
  }
}
