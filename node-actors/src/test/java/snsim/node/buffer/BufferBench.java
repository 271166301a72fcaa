package snsim.node.buffer;

import java.util.ArrayList;
import java.util.List;
import snsim.node.bench.ActorBench;
import snsim.node.buffer.BufferManager.AccessPages;
import snsim.node.buffer.BufferManager.ReserveFrames;
import snsim.node.disk.Extent;
import snsim.node.meter.WorkOwner;

/** Short forms for tests of the buffer manager. */
final class BufferBench {
  private BufferBench() {}

  /** Returns a bench on which every I/O takes 10 ms and no CPU time. */
  static ActorBench withFrames(int frames, String... more) {
    List<String> sets = new ArrayList<>();
    sets.add("machine.memory=" + frames * 8 + "KiB");
    sets.add("costs.start-io=0");
    sets.add(
        "machine.disks={ access-time = 10ms, controller-time = 0ms, transfer-time = 0ms,"
            + " prefetch-time = 0ms, cache-pages = 0 }");
    sets.addAll(List.of(more));
    return new ActorBench(sets.toArray(String[]::new));
  }

  /** Asks for a page; pages 0 to 9 lie on different disks. The reply is named "page N". */
  static AccessPages page(WorkOwner owner, long page, PageUse use) {
    return new AccessPages(
        owner, new Extent((int) (page % 10), page, 1), use, ActorBench.reply("page " + page));
  }

  /** Asks for working space. Each notice is named "ID holds PAGES". */
  static ReserveFrames reserve(long id, int min, int max, boolean preemptible) {
    return new ReserveFrames(
        id, min, max, preemptible, pages -> ActorBench.reply(id + " holds " + pages));
  }
}
