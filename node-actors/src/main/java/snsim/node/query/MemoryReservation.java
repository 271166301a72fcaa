package snsim.node.query;

import snsim.control.protocol.AgentCommand;
import snsim.kernel.Node;
import snsim.node.buffer.BufferManager;

/** A query's reservation on one node, which it makes before its operators are there. */
final class MemoryReservation {
  private final Node node;
  private final long key;
  private int minPages;
  private int maxPages;
  private int pages = -1;
  private boolean released;
  private Runnable listener = () -> {};

  MemoryReservation(Node node, AgentCommand.ReserveMemory reservation) {
    this.node = node;
    key = reservation.queryId();
    minPages = reservation.minPages();
    maxPages = reservation.maxPages();
    node.send(
        BufferManager.PORT,
        new BufferManager.ReserveFrames(
            key,
            minPages,
            maxPages,
            reservation.preemptible(),
            held -> QueryProcessor.PORT.address(new QueryProcessor.FramesGranted(this, held))));
  }

  /** Names what to run after the grant, and after each change. */
  void listen(Runnable onChange) {
    listener = onChange;
  }

  boolean isGranted() {
    return pages >= 0;
  }

  int pages() {
    return Math.min(pages, maxPages);
  }

  /** Whether transactions have left it too few frames to go on. */
  boolean isBelowMinimum() {
    return pages < minPages;
  }

  /** Gives up what the remaining operators cannot use. */
  void reduce(long neededPages, long usablePages) {
    if (neededPages < minPages || usablePages < maxPages) {
      minPages = (int) Math.min(minPages, neededPages);
      maxPages = (int) Math.min(maxPages, usablePages);
      node.send(BufferManager.PORT, new BufferManager.ReduceFrames(key, minPages, maxPages));
    }
  }

  void release() {
    if (!released) {
      released = true;
      node.send(BufferManager.PORT, new BufferManager.ReleaseFrames(key));
    }
  }

  void hold(int frames) {
    if (!released) {
      pages = frames;
      listener.run();
    }
  }
}
